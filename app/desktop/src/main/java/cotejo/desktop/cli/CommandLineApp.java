package cotejo.desktop.cli;

import cotejo.desktop.cases.ErrorLog;
import cotejo.desktop.cases.Home;
import cotejo.desktop.cases.Version;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Unreadable;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.store.CaseFile;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.write.CsvEncoding;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Parses a call and runs it. The exit status is 0 when done, 1 when input is refused and 2 for a wrong call; a command may add its own. */
@CommandLine.Command(name = "cotejo")
public final class CommandLineApp {
    private static final List<Class<? extends Subcommand>> COMMANDS = List.of(
            ImportCommand.class,
            ShowCommand.class,
            ExportCommand.class,
            ExplainCommand.class,
            ReviewCommand.class,
            DecideCommand.class,
            GroupCommand.class,
            PlantsCommand.class,
            StatementCommand.class,
            ClaimCommand.class,
            SignOffCommand.class,
            CompareCommand.class,
            DispatchCommand.class,
            OfferCommand.class,
            SimulateCommand.class,
            CalendarCommand.class,
            TemplateCommand.class,
            LessonsCommand.class,
            HandoutsCommand.class,
            CollectCommand.class,
            GlossaryCommand.class,
            DrawCommand.class,
            MapCommand.class,
            HistoryCommand.class,
            UndoCommand.class,
            PackCommand.class,
            UnpackCommand.class,
            ReferenceCommand.class);

    private static final int REFUSED = 1;
    private static final int WRONG_CALL = 2;

    @CommandLine.Parameters(arity = "0..1", paramLabel = "SOURCE", descriptionKey = "source")
    private @Nullable Path source;

    @CommandLine.Option(names = "--lang", paramLabel = "es|en", scope = CommandLine.ScopeType.INHERIT)
    private @Nullable Language language;

    @CommandLine.Option(names = "--bom", scope = CommandLine.ScopeType.INHERIT)
    private boolean bom;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT)
    private boolean help;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true)
    private boolean version;

    /** Opens the workbench, and returns when it closes. */
    public interface WindowOpener {
        void open(@Nullable Path source, @Nullable Language language) throws Refusal;
    }

    private CommandLineApp() {}

    public static int run(String[] arguments, PrintWriter out, PrintWriter err, WindowOpener window) {
        CommandLineApp app = new CommandLineApp();
        int status = call(app, arguments, out, err, window);
        // A PrintWriter keeps its failures to itself until it is asked.
        if (out.checkError()) {
            app.terminal(out, err).say(Message.of("cli.outputFailed"));
            return REFUSED;
        }
        return status;
    }

    private static int call(
            CommandLineApp app, String[] arguments, PrintWriter out, PrintWriter err, WindowOpener window) {
        // A double click need not wait for picocli.
        if (arguments.length == 0 || (arguments.length == 1 && isFile(arguments[0]))) {
            app.source = arguments.length == 0 ? null : Path.of(arguments[0]);
            return app.execute(app, app.terminal(out, err), window);
        }
        List<String> words = List.of(arguments);
        CommandLine line = declare(app, words::contains).setOut(out).setErr(err);
        try {
            CommandLine.ParseResult call = line.parseArgs(arguments);
            CommandLine.ParseResult command = call.hasSubcommand() ? call.subcommand() : call;
            if (app.version) {
                out.println("Cotejo " + Version.current());
            } else if (app.help) {
                app.usage(command.commandSpec().commandLine(), out);
            } else {
                return app.execute(command.commandSpec().userObject(), app.terminal(out, err), window);
            }
            return 0;
        } catch (CommandLine.ParameterException e) {

            err.println(app.texts().forTerminal().word(mistake(e)));
            app.usage(e.getCommandLine(), err);
            return WRONG_CALL;
        }
    }

    /** Declaring every command takes picocli a good part of a second, so a call declares only those that it names. */
    private static CommandLine declare(CommandLineApp app, Predicate<String> named) {
        CommandLine line = new CommandLine(app);
        for (Class<? extends Subcommand> command : COMMANDS) {
            if (named.test(command.getAnnotation(CommandLine.Command.class).name())) {
                line.addSubcommand(command);
            }
        }
        return PeriodOptions.readAsShown(line)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    private void usage(CommandLine command, PrintWriter to) {
        CommandLine all = declare(new CommandLineApp(), name -> true).setResourceBundle(new HelpTexts(texts()));
        all.getSubcommands().getOrDefault(command.getCommandName(), all).usage(to, CommandLine.Help.Ansi.OFF);
    }

    /** No command or option has a dot in its name. */
    private static boolean isFile(String argument) {
        return argument.contains(".") && new File(argument).isFile();
    }

    /** picocli words its own messages in English only. */
    private static Message mistake(CommandLine.ParameterException wrong) {
        if (wrong instanceof CommandLine.MissingParameterException missing) {
            return Message.of("cli.missing")
                    .with(
                            "names",
                            missing.getMissing().stream()
                                    .map(CommandLineApp::nameOf)
                                    .toList());
        } else if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return Message.of("cli.unexpected").with("words", unmatched.getUnmatched());
        }
        return wrong.getArgSpec() == null || wrong.getValue() == null
                ? Message.joining(List.of(String.valueOf(wrong.getMessage())))
                : Message.of("cli.badValue")
                        .with("name", nameOf(wrong.getArgSpec()))
                        .with("value", wrong.getValue());
    }

    private static String nameOf(CommandLine.Model.ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option
                ? option.longestName() + "=" + option.paramLabel()
                : argument.paramLabel();
    }

    private int execute(Object command, Terminal terminal, WindowOpener window) {
        try {
            if (command instanceof Subcommand subcommand) {
                subcommand.run(terminal);
                return subcommand.status();
            }
            checkSource();
            window.open(source, language);
            return 0;
        } catch (WrongCall e) {
            terminal.say(e.reason());
            return WRONG_CALL;
        } catch (Refusal e) {
            e.problems().forEach(terminal::say);
            terminal.say(Message.of("cli.refused"));
        } catch (Unreadable e) {
            e.refusal().problems().forEach(terminal::say);
            terminal.say(Message.of("cli.refused"));
        } catch (IOException e) {
            terminal.say(Message.of("text.located")
                    .with("place", String.valueOf(e.getMessage()))
                    .with("cause", Message.of("file.unwritable")));
        } catch (OutOfMemoryError e) {
            terminal.say(Message.of("text.outOfMemory"));
        } catch (RuntimeException e) {
            terminal.say(Message.of("dialog.unexpected"));
            terminal.say(ErrorLog.record(e, Home.folder()));
        } finally {
            terminal.held().forEach(CaseFile::close);
        }
        return REFUSED;
    }

    /** A word that is neither a file nor like one is a mistyped command, and should not open a window. */
    private void checkSource() throws WrongCall, Refusal {
        if (source != null && !Files.exists(source)) {
            if (source.toString().contains(".")) {
                throw FileLimits.refuse(source.toString(), Message.of("file.absent"));
            }
            throw new WrongCall(Message.of("cli.unknownCommand").with("name", source.toString()));
        }
    }

    private Terminal terminal(PrintWriter out, PrintWriter err) {
        return new Terminal(out, err, texts(), bom ? CsvEncoding.EXCEL : CsvEncoding.PLAIN);
    }

    private Texts texts() {
        return Texts.in(language == null ? Language.ES : language);
    }
}

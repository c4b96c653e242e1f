package cotejo.desktop.cli;

import cotejo.desktop.cases.CalendarExport;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "calendar")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class CalendarCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Parameters(index = "1", paramLabel = "OUT", descriptionKey = "calendarOut")
    private Path target;

    @CommandLine.Option(names = "--daily")
    private boolean daily;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        source.requireOtherThan(target);
        SourceOptions.Opened opened = source.open(terminal);
        CalendarExport.write(
                opened.loaded(),
                opened.review().span().seasonalYear(),
                daily,
                terminal.texts(),
                target,
                terminal.csv(),
                terminal.progress());
        terminal.say(Message.of("case.written").with("path", target.toString()));
    }
}

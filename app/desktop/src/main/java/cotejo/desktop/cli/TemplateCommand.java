package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.jobs.ExampleRows;
import cotejo.workbooks.jobs.Job;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.Template;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "template")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class TemplateCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "OUT.xlsx", descriptionKey = "templateOut")
    private Path target;

    @CommandLine.Option(names = "--job", paramLabel = "programas|liquidacion|pago|firme|aprender")
    private @Nullable String job;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        if (!Export.isWorkbook(target)) {
            throw new WrongCall(Message.of("cli.notAWorkbook").with("path", target.toString()));
        }
        if (target.toFile().length() > 0 && !isUnfilled(terminal)) {
            throw FileLimits.refuse(target.toString(), Message.of("template.wouldOverwrite"));
        }
        if (job == null) {
            Template.write(target, terminal.texts());
        } else {
            Template.write(target, terminal.texts(), named(job));
        }
        terminal.say(Message.of("template.done").with("path", target.toString()));
    }

    private static Job named(String code) throws WrongCall {
        return Stream.of(Job.values())
                .filter(each -> each.code().equals(Names.fold(code)))
                .findFirst()
                .orElseThrow(() -> new WrongCall(Message.of("job.unknown")
                        .with("name", code)
                        .with("known", Stream.of(Job.values()).map(Job::code).toList())));
    }

    /** Calling the command again must not wipe a template that has been filled in since. */
    private boolean isUnfilled(Terminal terminal) {
        try {
            List<Row> rows = Importer.read(
                            InputFiles.load(List.of(target)), Snapshot.EMPTY, Reading.PLAIN, terminal.progress())
                    .change()
                    .put();
            return rows.size() == new ExampleRows(rows, Snapshot.EMPTY).count();
        } catch (Refusal e) {
            return false;
        }
    }
}

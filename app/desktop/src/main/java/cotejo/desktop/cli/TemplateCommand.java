package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.Template;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;

@CommandLine.Command(name = "template")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class TemplateCommand extends Subcommand {
    @CommandLine.Parameters(paramLabel = "OUT.xlsx", descriptionKey = "templateOut")
    private Path target;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        if (!Export.isWorkbook(target)) {
            throw new WrongCall(Message.of("cli.notAWorkbook").with("path", target.toString()));
        }
        if (target.toFile().length() > 0 && !isUnfilled(terminal)) {
            throw FileLimits.refuse(target.toString(), Message.of("template.wouldOverwrite"));
        }
        Template.write(target, terminal.texts());
        terminal.say(Message.of("template.done").with("path", target.toString()));
    }

    /** Calling the command again must not wipe a template that has been filled in since. */
    private boolean isUnfilled(Terminal terminal) {
        try {
            return Importer.read(InputFiles.load(List.of(target)), Snapshot.EMPTY, Reading.PLAIN, terminal.progress())
                    .change()
                    .put()
                    .isEmpty();
        } catch (Refusal e) {
            return false;
        }
    }
}

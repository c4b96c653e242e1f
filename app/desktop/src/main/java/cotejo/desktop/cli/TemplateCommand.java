package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.Template;
import java.nio.file.Path;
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
        Template.write(target, terminal.texts());
        terminal.say(Message.of("template.done").with("path", target.toString()));
    }
}

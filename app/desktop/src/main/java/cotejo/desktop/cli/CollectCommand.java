package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.training.Gradebook;
import cotejo.workbooks.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "collect")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class CollectCommand extends Subcommand {
    @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "worksheets")
    private List<Path> files;

    @CommandLine.Option(names = "--out", paramLabel = "OUT.xlsx", descriptionKey = "gradebook")
    private @Nullable Path out;

    @Override
    void run(Terminal terminal) throws Refusal, IOException {
        Gradebook book = Gradebook.collect(InputFiles.load(files), terminal.progress());
        terminal.notices(book.notices());
        if (out != null) {
            book.write(out, terminal.texts());
            terminal.say(Message.of("case.written").with("path", out.toString()));
        }
        terminal.print(book.scores());
    }
}

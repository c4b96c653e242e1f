package cotejo.desktop.cli;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.training.Assignment;
import cotejo.training.Gradebook;
import cotejo.workbooks.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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

    @CommandLine.Option(names = "--lesson", paramLabel = "LESSON")
    private List<String> lessons = new ArrayList<>();

    @CommandLine.Option(names = "--trainee", paramLabel = "NAME", descriptionKey = "classMember")
    private List<String> names = new ArrayList<>();

    @CommandLine.Option(names = "--totals", descriptionKey = "classTotals")
    private boolean totals;

    @Override
    void run(Terminal terminal) throws Refusal, IOException, WrongCall {
        Assignment assignment = new Assignment(names, HandoutsCommand.lessonsNamed(lessons));
        Gradebook book =
                Gradebook.collect(InputFiles.load(files), terminal.progress()).of(assignment);
        terminal.notices(book.notices());
        if (out != null) {
            book.write(out, terminal.texts());
            terminal.say(Message.of("case.written").with("path", out.toString()));
        }
        terminal.say(book.summary());
        terminal.print(totals ? book.totals() : book.scores());
    }
}

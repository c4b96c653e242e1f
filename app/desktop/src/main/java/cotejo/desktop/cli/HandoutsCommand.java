package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.training.Handouts;
import cotejo.training.Lesson;
import cotejo.training.Lessons;
import cotejo.training.Trainee;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

@CommandLine.Command(name = "handouts")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class HandoutsCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "FOLDER", descriptionKey = "handoutsFolder")
    private Path folder;

    @CommandLine.Parameters(index = "1..*", arity = "1..*", paramLabel = "NAME", descriptionKey = "trainee")
    private List<String> names;

    @CommandLine.Option(
            names = {"--seed", "--course"},
            paramLabel = "TEXT",
            required = true,
            descriptionKey = "classSeed")
    private String seed;

    @CommandLine.Option(names = "--lesson", paramLabel = "LESSON")
    private List<String> chosen = new ArrayList<>();

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall {
        List<Lesson> lessons = lessonsNamed(chosen);
        Handouts.write(
                Trainee.all(names, seed), lessons.isEmpty() ? Lessons.all() : lessons, folder, terminal.progress());
        terminal.say(Message.of("training.handedOut").with("path", folder.toString()));
    }

    static List<Lesson> lessonsNamed(List<String> ids) throws WrongCall {
        Set<Lesson> lessons = new LinkedHashSet<>();
        for (String id : ids) {
            lessons.add(Lessons.named(id)
                    .orElseThrow(() -> new WrongCall(Message.of("cli.unknownLesson")
                            .with("name", id)
                            .with(
                                    "known",
                                    Lessons.all().stream().map(Lesson::id).collect(joining(", "))))));
        }
        return List.copyOf(lessons);
    }
}

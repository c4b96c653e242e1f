package cotejo.desktop.cli;

import cotejo.training.Lessons;
import picocli.CommandLine;

@CommandLine.Command(name = "lessons")
final class LessonsCommand extends Subcommand {
    @Override
    void run(Terminal terminal) {
        Lessons.all()
                .forEach(lesson ->
                        terminal.out().printf("%-16s%s. %s%n", lesson.id(), lesson.title(), lesson.summary()));
    }
}

package cotejo.training;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.write.PlainSheet;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What an instructor gives a class: a folder for each trainee, and one answer key to keep. */
public final class Handouts {
    private static final String KEY = "clave-del-instructor.xlsx";
    /** A whole derivation can run to hundreds of steps, and Excel shows some 27 lines of a cell. */
    private static final int MOST_STEPS = 8;

    private Handouts() {}

    /** Refuses to write over any file, since a trainee may have answered in it. */
    public static void write(List<Trainee> trainees, List<Lesson> lessons, Path folder, Progress progress)
            throws Refusal {
        Set<Path> targets = new HashSet<>(Set.of(folder.resolve(KEY)));
        for (Trainee trainee : trainees) {
            if (!targets.add(folderOf(trainee, folder))) {
                throw new Refusal(Message.of("training.sameName").with("name", trainee.name()));
            }
        }
        Optional<Path> taken = targets.stream().filter(Files::exists).sorted().findFirst();
        if (taken.isPresent()) {
            throw FileLimits.refuse(taken.get().toString(), Message.of("training.wouldOverwrite"));
        }
        // All is worked out first, so that Cancel leaves no half of a class.
        List<Handout> handouts = new ArrayList<>();
        for (Trainee trainee : trainees) {
            handouts.add(Handout.of(trainee, lessons, progress));
        }
        for (Handout handout : handouts) {
            handout.write(folderOf(handout.trainee(), folder));
        }
        SafeFile.write(
                folder.resolve(KEY), out -> out.write(PlainSheet.workbook(List.of(key(handouts)), LessonCase.SPANISH)));
    }

    /** {@code cases} are those that the trainee must open to answer. */
    private record Handout(Trainee trainee, List<Question> questions, List<InputFile> cases) {
        static Handout of(Trainee trainee, List<Lesson> lessons, Progress progress) throws Refusal {
            Handout handout = new Handout(trainee, new ArrayList<>(), new ArrayList<>());
            for (Lesson lesson : lessons) {
                progress.report(Message.of("training.preparing").with("name", trainee.name()));
                LessonCase own = LessonCase.of(lesson, trainee);
                List<Question> questions = own.questions();
                handout.questions().addAll(questions);
                if (questions.stream().anyMatch(Question::isOnScreen)) {
                    handout.cases().addAll(own.read().files());
                }
            }
            return handout;
        }

        void write(Path folder) throws Refusal {
            SafeFile.makeFolder(folder);
            Worksheet.write(trainee, questions, question -> "", folder.resolve(Worksheet.fileName(trainee)));
            for (InputFile file : cases) {
                SafeFile.write(folder.resolve(file.name()), out -> out.write(file.content()));
            }
        }
    }

    private static Path folderOf(Trainee trainee, Path folder) {
        // Prefixed, since Windows reserves some bare names, such as "con".
        return folder.resolve("para-" + Names.fold(trainee.name()));
    }

    private static PlainSheet key(List<Handout> handouts) {
        return new PlainSheet(
                "Clave",
                List.of(LessonCase.SPANISH.get("training.keyTitle")),
                List.of("nombre", "semilla", "leccion", "ejercicio", "pregunta", "respuesta_correcta", "desarrollo"),
                handouts.stream()
                        .flatMap(handout -> handout.questions().stream()
                                .<List<?>>map(question -> List.of(
                                        handout.trainee().name(),
                                        handout.trainee().seed(),
                                        question.lesson().id(),
                                        question.number(),
                                        Worksheet.wording(question),
                                        question.rightAnswer(),
                                        working(question))))
                        .toList(),
                List.of(20, 10, 16, 10, 60, 20, 110));
    }

    /** The figure and those that it rests on, nearest first. */
    private static String working(Question question) {
        Set<String> lines = new LinkedHashSet<>();
        Deque<Step> pending = new ArrayDeque<>(List.of(question.answer().explanation()));
        while (!pending.isEmpty() && lines.size() < MOST_STEPS) {
            Step step = pending.remove();
            StepWording wording = new StepWording(step, LessonCase.SPANISH);
            if (lines.isEmpty() || !wording.formula().isEmpty()) {
                lines.add(Stream.of(
                                Stream.of(wording.name()),
                                wording.formula().stream(),
                                Stream.of("= " + wording.value()),
                                wording.notes().stream(),
                                step.clause().stream().map(clause -> "[" + clause + "]"))
                        .flatMap(part -> part)
                        .collect(joining(" ")));
            }
            pending.addAll(step.operands());
        }
        return String.join("\n", lines);
    }
}

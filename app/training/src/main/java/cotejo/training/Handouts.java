package cotejo.training;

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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an instructor gives a class: a folder for each trainee, and one answer key to keep. */
public final class Handouts {
    private static final String KEY = "clave-del-instructor.xlsx";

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
        Map<Lesson, LessonCase> examples = new LinkedHashMap<>();
        for (Lesson lesson : lessons) {
            examples.put(lesson, LessonCase.example(lesson));
        }
        List<Handout> handouts = new ArrayList<>();
        for (Trainee trainee : trainees) {
            handouts.add(Handout.of(trainee, examples, progress));
        }
        for (Handout handout : handouts) {
            handout.write(folderOf(handout.trainee(), folder));
        }
        SafeFile.write(
                folder.resolve(KEY), out -> out.write(PlainSheet.workbook(List.of(key(handouts)), LessonCase.SPANISH)));
    }

    /** {@code cases} are those of the exercises that can be answered on the screens. */
    @SuppressWarnings("ArrayRecordComponent") // Only carried to where it is written, and never compared.
    private record Handout(Trainee trainee, byte[] worksheet, List<List<?>> key, List<InputFile> cases) {
        static Handout of(Trainee trainee, Map<Lesson, LessonCase> examples, Progress progress) throws Refusal {
            List<Question> questions = new ArrayList<>();
            for (Lesson lesson : examples.keySet()) {
                progress.report(Message.of("training.preparing").with("name", trainee.name()));
                questions.addAll(LessonCase.of(lesson, trainee).questions());
            }
            return new Handout(
                    trainee,
                    Worksheet.workbook(trainee, examples, questions, question -> ""),
                    questions.stream()
                            .<List<?>>map(question -> keyRow(trainee, question))
                            .toList(),
                    questions.stream()
                            .filter(Question::isOnScreen)
                            .flatMap(question -> question.ownCase().read().files().stream())
                            .toList());
        }

        void write(Path folder) throws Refusal {
            SafeFile.makeFolder(folder);
            SafeFile.write(folder.resolve(Worksheet.fileName(trainee)), out -> out.write(worksheet));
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
                Worksheet.Kind.KEY.sheet(),
                List.of(LessonCase.SPANISH.get("training.keyTitle")),
                List.of("nombre", "semilla", "leccion", "ejercicio", "pregunta", "respuesta_correcta", "desarrollo"),
                handouts.stream().flatMap(handout -> handout.key().stream()).toList(),
                List.of(20, 10, 16, 10, 70, 20, 80));
    }

    private static List<?> keyRow(Trainee trainee, Question question) {
        return List.of(
                trainee.name(),
                trainee.seed(),
                question.lesson().id(),
                question.number(),
                Worksheet.wording(question),
                question.rightAnswer(),
                question.worked()
                        + question.answer()
                                .explanation()
                                .clause()
                                .map(clause -> " [" + clause + "]")
                                .orElse(""));
    }
}

package cotejo.training;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import cotejo.workbooks.write.PlainSheet;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A trainee's exercises as a workbook. The instructor hands it out blank, and the window writes it with the answers given. */
public final class Worksheet {
    private static final String SHEET = "Ejercicios";
    private static final List<String> HEADINGS =
            List.of("leccion", "ejercicio", "pregunta", "respuesta", "nombre", "semilla");
    private static final int LESSON = 0;
    private static final int NUMBER = 1;
    private static final int QUESTION = 2;
    private static final int ANSWER = 3;
    private static final int NAME = 4;
    private static final int SEED = 5;

    /** One row, as it came back. {@code question} is the text that the trainee saw. */
    record Entry(Trainee trainee, Lesson lesson, int number, String question, Cell answer, Origin origin) {}

    private Worksheet() {}

    public static void write(Trainee trainee, List<Question> questions, Function<Question, String> answers, Path target)
            throws Refusal {
        Texts texts = LessonCase.SPANISH;
        PlainSheet sheet = new PlainSheet(
                SHEET,
                List.of(
                        texts.word(Message.of("training.sheetTitle").with("name", trainee.name())),
                        texts.get("training.sheetNote")),
                HEADINGS,
                questions.stream()
                        .<List<?>>map(question -> List.of(
                                question.lesson().id(),
                                question.number(),
                                wording(question),
                                answers.apply(question),
                                trainee.name(),
                                trainee.seed()))
                        .toList(),
                List.of(18, 10, 90, 20, 24, 12));
        SafeFile.write(target, out -> out.write(PlainSheet.workbook(List.of(sheet), texts)));
    }

    public static String fileName(Trainee trainee) {
        return "ejercicios-" + Names.fold(trainee.name()) + ".xlsx";
    }

    static String wording(Question question) {
        return question.text() + "\n" + LessonCase.SPANISH.word(question.form());
    }

    /** Nothing for a file that is no worksheet. A row that names no exercise is told of, and costs the trainee no other. */
    static Optional<List<Entry>> read(InputFile file, List<Problem> problems) throws Refusal {
        try (Book book = Book.open(file, Progress.SILENT)) {
            Optional<String> name = book.sheetNamed(SHEET);
            return name.isEmpty() ? Optional.empty() : Optional.of(entries(book.read(name.get()), problems));
        }
    }

    private static List<Entry> entries(Grid grid, List<Problem> problems) throws Refusal {
        Line top = grid.lines().stream()
                .filter(line -> columnsOf(line).stream().allMatch(column -> column >= 0))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        List.of(grid.problem(Message.of("training.noHeadings").with("headings", HEADINGS)))));
        List<Integer> columns = columnsOf(top);
        List<Entry> entries = new ArrayList<>();

        for (Line line :
                grid.lines().subList(grid.lines().indexOf(top) + 1, grid.lines().size())) {
            IntFunction<Cell> cell = index -> line.at(columns.get(index));
            if (IntStream.range(0, HEADINGS.size()).mapToObj(cell).allMatch(Cell::isBlank)) {
                continue;
            }
            Optional<Lesson> lesson = Lessons.named(cell.apply(LESSON).written());
            int number = numberIn(cell.apply(NUMBER));
            if (number < 1 || number > lesson.map(Lesson::exerciseCount).orElse(0)) {
                problems.add(grid.problem(
                        line.row(),
                        columns.get(lesson.isEmpty() ? LESSON : NUMBER),
                        Message.of("training.noSuchExercise")
                                .with("lesson", cell.apply(LESSON).written())
                                .with("number", cell.apply(NUMBER).written())));
                continue;
            }
            try {
                entries.add(new Entry(
                        Trainee.of(cell.apply(NAME).written(), cell.apply(SEED).written()),
                        lesson.orElseThrow(),
                        number,
                        cell.apply(QUESTION).written(),
                        cell.apply(ANSWER),
                        grid.origin(line.row(), columns.get(ANSWER))));
            } catch (Refusal e) {
                problems.add(grid.problem(
                        line.row(),
                        columns.get(cell.apply(SEED).isBlank() ? SEED : NAME),
                        e.problems().get(0).cause()));
            }
        }

        return entries;
    }

    /** 0, which no exercise has, for anything but a whole number. */
    private static int numberIn(Cell cell) {
        try {
            return ValueType.INTEGER.parse(cell.written());
        } catch (BadValue e) {
            return 0;
        }
    }

    private static List<Integer> columnsOf(Line line) {
        List<String> found = IntStream.range(0, line.width())
                .mapToObj(column -> line.at(column).folded())
                .toList();
        return HEADINGS.stream().map(found::indexOf).toList();
    }
}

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
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A trainee's exercises as a workbook. The instructor hands it out blank, after its lessons, and the window writes it with the answers given. */
public final class Worksheet {
    private static final int LESSON = 0;
    private static final int NUMBER = 1;
    private static final int QUESTION = 2;
    private static final int ANSWER = 3;
    private static final int NAME = 4;
    private static final int SEED = 5;

    /** The instructor's key lists the same exercises, and so says who was set what. */
    enum Kind {
        ANSWERS("Ejercicios", "respuesta"),
        KEY("Clave", "respuesta_correcta");

        private final String sheet;
        private final String answer;

        Kind(String sheet, String answer) {
            this.sheet = sheet;
            this.answer = answer;
        }

        String sheet() {
            return sheet;
        }

        List<String> headings() {
            return List.of("leccion", "ejercicio", "pregunta", answer, "nombre", "semilla");
        }
    }

    /** One row, as it came back. {@code question} is the text that the trainee saw, and {@code lesson} is today's edition. */
    record Entry(Kind kind, Trainee trainee, Lesson lesson, int number, String question, Cell answer, Origin origin) {
        /** Excel keeps "12 %" as 0.12 in a format of its own. */
        String typed() {
            return answer.kind() == Cell.Kind.PERCENT ? Numerals.plain(100 * answer.number()) + " %" : answer.written();
        }
    }

    private Worksheet() {}

    public static void write(Trainee trainee, List<Question> questions, Function<Question, String> answers, Path target)
            throws Refusal {
        SafeFile.write(target, out -> out.write(workbook(trainee, Map.of(), questions, answers)));
    }

    /** With a sheet to read for each lesson in {@code examples}. */
    static byte[] workbook(
            Trainee trainee,
            Map<Lesson, LessonCase> examples,
            List<Question> questions,
            Function<Question, String> answers) {
        Texts texts = LessonCase.SPANISH;
        Paper paper = new Paper();
        examples.forEach((lesson, example) -> PrintedLesson.write(lesson, example, paper));
        Paper.Page page = paper.page(Kind.ANSWERS.sheet(), 17, 11, 62, 16);
        page.text(
                texts.word(Message.of("training.sheetTitle")
                        .with("name", trainee.name())
                        .with("course", trainee.seed())),
                Paper.Look.TITLE);
        page.text(texts.get("training.sheetNote"), Paper.Look.NOTE);
        page.repeatedHeadings(Kind.ANSWERS.headings());
        for (Question question : questions) {
            page.row(
                    List.of(
                            question.lesson().id(),
                            question.number(),
                            wording(question),
                            answers.apply(question),
                            trainee.name(),
                            trainee.seed()),
                    column -> column == ANSWER ? Paper.Look.ANSWER : Paper.Look.CELL);
        }
        return paper.bytes();
    }

    public static String fileName(Trainee trainee) {
        return "ejercicios-" + Names.fold(trainee.name()) + ".xlsx";
    }

    /** It begins with the statement, by which a row is known when it comes back. */
    static String wording(Question question) {
        Texts texts = LessonCase.SPANISH;
        return question.statement() + "\n" + texts.word(question.form())
                + (question.isOnScreen() && !question.lesson().isFirstEdition()
                        ? " "
                                + texts.word(Message.of("training.alsoInFile")
                                        .with(
                                                "file",
                                                question.ownCase()
                                                        .read()
                                                        .files()
                                                        .get(0)
                                                        .name()))
                        : "");
    }

    /** Nothing for a file that is neither a worksheet nor a key. A row that names no exercise is told of, and costs the trainee no other. */
    static Optional<List<Entry>> read(InputFile file, List<Problem> problems) throws Refusal {
        try (Book book = Book.open(file, Progress.SILENT)) {
            for (Kind kind : Kind.values()) {
                Optional<String> name = book.sheetNamed(kind.sheet());
                if (name.isPresent()) {
                    return Optional.of(entries(kind, book.read(name.get()), problems));
                }
            }
            return Optional.empty();
        }
    }

    private static List<Entry> entries(Kind kind, Grid grid, List<Problem> problems) throws Refusal {
        Line top = grid.lines().stream()
                .filter(line -> columnsOf(kind, line).stream().allMatch(column -> column >= 0))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        List.of(grid.problem(Message.of("training.noHeadings").with("headings", kind.headings())))));
        List<Integer> columns = columnsOf(kind, top);
        List<Entry> entries = new ArrayList<>();

        for (Line line :
                grid.lines().subList(grid.lines().indexOf(top) + 1, grid.lines().size())) {
            IntFunction<Cell> cell = index -> line.at(columns.get(index));
            if (IntStream.range(0, kind.headings().size()).mapToObj(cell).allMatch(Cell::isBlank)) {
                continue;
            }
            Optional<Lesson> lesson = Lessons.named(cell.apply(LESSON).written());
            int number = numberIn(cell.apply(NUMBER));
            if (number < 1
                    || lesson.stream()
                            .flatMap(today -> Lessons.editionsOf(today).stream())
                            .noneMatch(edition -> number <= edition.exerciseCount())) {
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
                        kind,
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

    private static List<Integer> columnsOf(Kind kind, Line line) {
        List<String> found = IntStream.range(0, line.width())
                .mapToObj(column -> line.at(column).folded())
                .toList();
        return kind.headings().stream().map(Names::fold).map(found::indexOf).toList();
    }
}

package cotejo.training;

import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.solver.Goal;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import cotejo.workbooks.write.PlainSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lesson's fictitious case, with the numbers of its example or of one exercise. It is written as a workbook and read like any other. */
public final class LessonCase {
    static final Texts SPANISH = Texts.in(Language.ES);
    private static final Goal EXACT = new Goal(0, 60);

    private final Lesson lesson;
    private final Trainee trainee;
    private final Parts parts;
    private final Givens givens;
    private final Import read;
    private final Review review;
    private @Nullable Dispatch dispatch;

    private LessonCase(Lesson lesson, Trainee trainee, int exercise, Givens givens, List<PlainSheet> sheets)
            throws Refusal {
        this.lesson = lesson;
        this.trainee = trainee;
        this.parts = new Parts(lesson.id());
        this.givens = givens;
        InputFile file = new InputFile(
                "leccion-" + lesson.id() + (exercise > 1 ? "-" + exercise : "") + ".xlsx",
                parts.read("sheets", () -> PlainSheet.workbook(sheets, SPANISH)));
        this.read = Importer.read(Bundle.of(file), Snapshot.EMPTY, Reading.PLAIN, Progress.SILENT);
        this.review = new Review(Snapshot.EMPTY.with(read.change()), parts.read("month", lesson::span));
    }

    /** The one that the teaching pages speak of. */
    public static LessonCase example(Lesson lesson) throws Refusal {
        Parts parts = new Parts(lesson.id());
        Givens givens = parts.read("numbers", () -> Givens.example(lesson));
        // Worded once now, so that a bad formula does not wait for its page.
        parts.read(
                "steps",
                () -> lesson.steps().stream()
                        .map(stop -> givens.worded(stop.title() + stop.text() + stop.look() + stop.data()))
                        .toList());
        return of(lesson, Trainee.EXAMPLE, 0, givens);
    }

    /** The case of the trainee's first exercise. Each of its {@link #questions} has its own. */
    public static LessonCase of(Lesson lesson, Trainee trainee) throws Refusal {
        return of(
                lesson,
                trainee,
                1,
                new Parts(lesson.id())
                        .read("numbers", () -> Draws.of(lesson, trainee).get(0)));
    }

    private static LessonCase of(Lesson lesson, Trainee trainee, int exercise, Givens givens) throws Refusal {
        Parts parts = new Parts(lesson.id());
        List<PlainSheet> inputs = parts.read("sheets", () -> LessonSheets.of(lesson, givens));
        List<PlainSheet> sheets = new ArrayList<>(inputs);
        for (Lesson.Filing filing : lesson.filings()) {
            List<PlainSheet> mistaken = new ArrayList<>(inputs);
            mistaken.add(parts.read(
                    "filings",
                    () -> LessonSheets.sheet(
                            Parameters.SHEET.name(),
                            List.of(Parameters.NAME.name(), Parameters.VALUE.name()),
                            filing.parameters().entrySet().stream()
                                    .map(each -> List.of(each.getKey(), givens.plain(each.getValue())))
                                    .toList())));
            Table<?> table = new LessonCase(lesson, trainee, exercise, givens, mistaken).table(filing.table());
            sheets.add(parts.read("filings", () -> filed(table, filing, givens)));
        }
        return new LessonCase(lesson, trainee, exercise, givens, sheets);
    }

    public Import read() {
        return read;
    }

    /** A text of the lesson, with these numbers. */
    public String word(String template) {
        return givens.worded(template);
    }

    public Optional<Spot> spotOf(Lesson.Stop stop) throws Refusal {
        return stop.at().isEmpty()
                ? Optional.empty()
                : Optional.of(find(stop.at().get(0), givens));
    }

    /** A page's table, headings first; no rows if it has none. */
    public List<List<String>> dataOf(Lesson.Stop stop) {
        return givens.table(stop.data());
    }

    /** For a lesson with pictures. */
    public PlantStack stack() {
        return PlantStack.of(review);
    }

    /** The demand under which the pictures start. */
    public double demand() {
        return givens.value("demanda");
    }

    public List<Question> questions() throws Refusal {
        List<Question> questions = new ArrayList<>();
        LessonCase own = this;
        for (Givens drawn : parts.read("numbers", () -> Draws.of(lesson, trainee))) {
            int number = questions.size() + 1;
            Lesson.Exercise exercise = lesson.exercises().get(number - 1);
            if (!own.givens.isSameAs(drawn)) {
                own = of(lesson, trainee, number, drawn);
            }
            Question question = new Question(lesson, number, drawn, own, own.find(exercise.answer(), drawn));
            parts.read("exercises", question::everyText);
            questions.add(question);
        }
        return questions;
    }

    private Spot find(Lesson.Target target, Givens numbers) throws Refusal {
        Table<?> table = table(target.table());
        boolean dispatched = Dispatch.TABLES.stream()
                .anyMatch(each -> each.declaration().name().equals(target.table()));
        return parts.read(target.table(), () -> Spot.of(table, target, numbers, dispatched));
    }

    Table<?> table(String name) throws Refusal {
        Optional<Tables.Entry<?>> ofReview = Catalogue.table(name);
        if (ofReview.isPresent()) {
            return ofReview.get().of(review);
        }
        if (Remuneration.TABLES.stream().anyMatch(table -> table.name().equals(name))) {
            Optional<ParticipantCode> company = Remuneration.likeliest(review);
            List<Table<?>> own = new Remuneration(review, parts.read(name, company::orElseThrow))
                    .tables(Optional.empty(), table -> table.name().equals(name));
            return parts.read(
                    name,
                    () -> own.stream()
                            .filter(table -> table.declaration().name().equals(name))
                            .findFirst()
                            .orElseThrow());
        }
        Dispatch.Entry<?> entry = parts.read(
                name,
                () -> Dispatch.TABLES.stream()
                        .filter(each -> each.declaration().name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("No such table")));
        if (dispatch == null) {
            dispatch = Dispatch.of(
                    review.snapshot(),
                    parts.read("dispatch", () -> lesson.horizon().orElseThrow()),
                    EXACT,
                    Progress.SILENT);
        }
        return entry.of(dispatch);
    }

    /** The first of the filing's columns is the one that slips. */
    private static <R> PlainSheet filed(Table<R> table, Lesson.Filing filing, Givens givens) {
        ResultTable<R> declaration = table.declaration();
        List<Field<R>> fields = Stream.concat(
                        declaration.key().stream(),
                        filing.columns().stream().map(name -> RowFilter.field(declaration, name)))
                .toList();
        int slipping = declaration.key().size();
        List<List<String>> rows = new ArrayList<>();
        for (R row : table.rows()) {
            List<String> cells = new ArrayList<>(
                    fields.stream().map(field -> field.plain(row, SPANISH)).toList());
            filing.slips().stream()
                    .filter(slip -> new RowFilter<>(declaration, slip.where(), givens).test(row))
                    .forEach(slip -> cells.set(
                            slipping,
                            Numerals.plain(Double.parseDouble(cells.get(slipping)) * givens.value(slip.times()))));
            rows.add(cells);
        }
        return LessonSheets.sheet(
                "AMM_" + declaration.name(), fields.stream().map(Field::name).toList(), rows);
    }
}

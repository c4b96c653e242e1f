package cotejo.training;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.write.PlainSheet;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Returned worksheets, marked again by the rules: nothing in them is trusted but the name, the seed and the answers. */
public final class Gradebook {
    public static final ResultTable<Score> TABLE = ResultTable.<Score>named("capacitacion")
            .key(Field.text("nombre", score -> score.trainee().name()))
            .key(Field.text("semilla", score -> score.trainee().seed()))
            .key(Field.text("leccion", score -> score.lesson().id()))
            .with(Field.integer("ejercicios", score -> score.verdicts().size()))
            .with(Field.integer("respondidos", score -> score.count(verdict -> verdict != Verdict.BLANK)))
            .with(Field.integer("correctos", score -> score.count(verdict -> verdict == Verdict.RIGHT)))
            .with(Field.integer("errores_comunes", score -> score.count(verdict -> verdict == Verdict.USUAL_MISTAKE)));

    private static final String SCORES = "Resultados";

    /** One trainee's verdicts in one lesson. */
    public record Score(Trainee trainee, Lesson lesson, List<Verdict> verdicts) {
        int count(Predicate<Verdict> which) {
            return (int) verdicts.stream().filter(which).count();
        }
    }

    private record Marked(Worksheet.Entry entry, Question question, Marking marking) {}

    /** By trainee, then in the order of the course. */
    private final SortedMap<String, SortedMap<Integer, SortedMap<Integer, Marked>>> marked = new TreeMap<>();

    private final Map<List<String>, List<Question>> questions = new HashMap<>();
    private final List<Problem> notices = new ArrayList<>();

    private Gradebook() {}

    /** A file that cannot be read is a notice, so that it does not hold up the rest of the class. */
    public static Gradebook collect(Bundle bundle, Progress progress) throws Refusal {
        Gradebook book = new Gradebook();
        book.notices.addAll(bundle.notices());
        for (InputFile file : bundle.files()) {
            progress.report(Message.of("training.marking").with("file", file.name()));
            for (Worksheet.Entry entry : book.entriesOf(file)) {
                book.add(entry);
            }
        }
        if (book.marked.isEmpty()) {
            throw new Refusal(Stream.concat(
                            book.notices.stream(), Stream.of(new Problem(null, Message.of("training.noWorksheets"))))
                    .toList());
        }
        return book;
    }

    public List<Problem> notices() {
        return notices;
    }

    public Table<Score> scores() {
        return new Table<>(
                TABLE,
                byLesson()
                        .map(answers -> new Score(
                                answers.get(0).entry().trainee(),
                                answers.get(0).entry().lesson(),
                                answers.stream()
                                        .map(each -> each.marking().verdict())
                                        .toList()))
                        .toList());
    }

    /** Replaces only an earlier workbook of results, so that no trainee's answers are written over. */
    public void write(Path target, Texts texts) throws Refusal {
        if (Files.exists(target)) {
            try (Book book = Book.open(InputFiles.load(List.of(target)).files().get(0), Progress.SILENT)) {
                if (book.sheetNamed(SCORES).isEmpty()) {
                    throw FileLimits.refuse(target.toString(), Message.of("training.notAGradebook"));
                }
            }
        }
        List<String> title = List.of(texts.word(TABLE));
        List<PlainSheet> sheets = List.of(
                new PlainSheet(
                        SCORES,
                        title,
                        TABLE.fields().stream().map(Field::name).toList(),
                        scores().rows().stream()
                                .<List<?>>map(score -> TABLE.fields().stream()
                                        .map(field -> field.valueOf(score))
                                        .toList())
                                .toList(),
                        List.of(28)),
                new PlainSheet(
                        "Respuestas",
                        title,
                        List.of(
                                "nombre",
                                "leccion",
                                "ejercicio",
                                "respondido",
                                "respuesta_correcta",
                                "resultado",
                                "comentario",
                                "celda"),
                        byLesson()
                                .flatMap(List::stream)
                                .<List<?>>map(each -> List.of(
                                        each.entry().trainee().name(),
                                        each.entry().lesson().id(),
                                        each.entry().number(),
                                        each.entry().answer().written(),
                                        each.question().rightAnswer(),
                                        each.marking().verdict(),
                                        texts.word(each.marking().remark()),
                                        texts.word(each.entry().origin())))
                                .toList(),
                        List.of(28, 18, 10, 18, 20, 16, 70, 60)),
                new PlainSheet(
                        "Avisos",
                        title,
                        List.of("aviso"),
                        notices.stream()
                                .<List<?>>map(notice -> List.of(texts.word(notice)))
                                .toList(),
                        List.of(140)));
        SafeFile.write(target, out -> out.write(PlainSheet.workbook(sheets, texts)));
    }

    private Stream<List<Marked>> byLesson() {
        return marked.values().stream()
                .flatMap(lessons -> lessons.values().stream())
                .map(answers -> List.copyOf(answers.values()));
    }

    private List<Worksheet.Entry> entriesOf(InputFile file) {
        try {
            return Worksheet.read(file, notices)
                    .orElseThrow(() -> FileLimits.refuse(file.name(), Message.of("training.notAWorksheet")));
        } catch (Refusal e) {
            notices.addAll(e.problems());
            return List.of();
        }
    }

    private void add(Worksheet.Entry entry) throws Refusal {
        Question question = questionsOf(entry).get(entry.number() - 1);
        SortedMap<Integer, Marked> answers = marked.computeIfAbsent(
                        entry.trainee().identity(), absent -> new TreeMap<>())
                .computeIfAbsent(Lessons.all().indexOf(entry.lesson()), absent -> new TreeMap<>());
        Marked earlier = answers.get(entry.number());
        if (earlier == null || earlier.entry().answer().isBlank()) {
            Marking marking = mark(entry, question);
            answers.put(entry.number(), new Marked(entry, question, marking));
            if (marking.verdict() == Verdict.UNREADABLE) {
                notices.add(new Problem(entry.origin(), marking.remark()));
            }
        } else if (!entry.answer().isBlank()
                && !entry.answer().written().equals(earlier.entry().answer().written())) {
            Message twice = Message.of("training.twoAnswers")
                    .with("other", earlier.entry().origin());
            answers.put(entry.number(), new Marked(earlier.entry(), question, new Marking(Verdict.UNREADABLE, twice)));
            notices.add(new Problem(entry.origin(), twice));
        }
    }

    private static Marking mark(Worksheet.Entry entry, Question question) {
        if (!entry.answer().isBlank()
                && !Names.fold(entry.question()).equals(Names.fold(Worksheet.wording(question)))) {
            return new Marking(Verdict.UNREADABLE, Message.of("training.otherQuestion"));
        } else if (EnumSet.of(Cell.Kind.DATE, Cell.Kind.ERROR, Cell.Kind.UNCACHED_FORMULA)
                .contains(entry.answer().kind())) {
            return new Marking(Verdict.UNREADABLE, Message.of("training.notAValue"));
        }
        return question.mark(entry.answer().written());
    }

    private List<Question> questionsOf(Worksheet.Entry entry) throws Refusal {
        List<String> key = List.of(entry.trainee().identity(), entry.lesson().id());
        List<Question> known = questions.get(key);
        if (known == null) {
            known = LessonCase.of(entry.lesson(), entry.trainee()).questions();
            questions.put(key, known);
        }
        return known;
    }
}

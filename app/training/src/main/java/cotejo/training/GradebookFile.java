package cotejo.training;

import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Field;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.grid.Book;
import cotejo.workbooks.grid.FileLimits;
import cotejo.workbooks.write.PlainSheet;
import cotejo.workbooks.write.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A gradebook as a workbook: by lesson, by trainee, answer by answer, and the notices. */
final class GradebookFile {
    private static final String SCORES = "Resultados";

    private GradebookFile() {}

    static void write(Gradebook book, Path target, Texts texts) throws Refusal {
        if (Files.exists(target)) {
            try (Book there = Book.open(InputFiles.load(List.of(target)).files().get(0), Progress.SILENT)) {
                if (there.sheetNamed(SCORES).isEmpty()) {
                    throw FileLimits.refuse(target.toString(), Message.of("training.notAGradebook"));
                }
            }
        }
        List<String> title = List.of(texts.word(Gradebook.TABLE));
        List<PlainSheet> sheets = List.of(
                new PlainSheet(
                        SCORES,
                        title,
                        Gradebook.TABLE.fields().stream().map(Field::name).toList(),
                        book.scores().rows().stream()
                                .<List<?>>map(score -> Gradebook.TABLE.fields().stream()
                                        .map(field -> field.valueOf(score))
                                        .toList())
                                .toList(),
                        List.of(28)),
                totals(book, texts),
                answers(book, title, texts),
                new PlainSheet(
                        "Avisos",
                        title,
                        List.of("aviso"),
                        book.notices().stream()
                                .<List<?>>map(notice -> List.of(texts.word(notice)))
                                .toList(),
                        List.of(140)));
        SafeFile.write(target, out -> out.write(PlainSheet.workbook(sheets, texts)));
    }

    /** After the totals, the right answers in each lesson. */
    private static PlainSheet totals(Gradebook book, Texts texts) {
        List<Lesson> lessons = book.lessons();
        return new PlainSheet(
                "Totales",
                List.of(texts.word(Gradebook.TOTALS), texts.word(book.summary())),
                Stream.concat(
                                Gradebook.TOTALS.fields().stream().map(field -> texts.word(field.heading())),
                                lessons.stream().map(Lesson::title))
                        .toList(),
                book.totals().rows().stream()
                        .<List<?>>map(total -> Stream.concat(
                                        Gradebook.TOTALS.fields().stream()
                                                .map(field -> Objects.requireNonNullElse(field.valueOf(total), "")),
                                        lessons.stream()
                                                .map(lesson -> total.in(lesson)
                                                        .filter(score -> score.answered() > 0)
                                                        .<Object>map(Gradebook.Score::right)
                                                        .orElse("")))
                                .toList())
                        .toList(),
                List.of(28, 12, 10, 12, 14, 12, 16));
    }

    private static PlainSheet answers(Gradebook book, List<String> title, Texts texts) {
        return new PlainSheet(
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
                book.scores().rows().stream()
                        .flatMap(score -> book.answersOf(score).values().stream())
                        .<List<?>>map(each -> List.of(
                                each.entry().trainee().name(),
                                each.entry().lesson().id(),
                                each.entry().number(),
                                each.entry().typed(),
                                each.rightAnswer(),
                                each.marking().verdict(),
                                texts.word(each.marking().remark()),
                                texts.word(each.entry().origin())))
                        .toList(),
                List.of(28, 18, 10, 18, 20, 16, 70, 60));
    }
}

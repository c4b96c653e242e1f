package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Numerals;
import cotejo.workbooks.InputFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassTest {
    private static final Lesson MERIT = Lessons.named("merito").orElseThrow();

    @TempDir
    Path folder;

    @Test
    void handoutsComeBackMarkedAndTheKeyHoldsTheRightAnswers() throws Exception {
        Trainee first = Trainee.of("=Uno", "2026");
        Handouts.write(
                List.of(first, Trainee.of("Dos", "2026")),
                List.of(MERIT, Lessons.named("informe").orElseThrow()),
                folder,
                Progress.SILENT);
        List<Givens> own = Draws.of(MERIT, first);
        Path returned = folder.resolve("para-uno/ejercicios-uno.xlsx");
        edit(returned, "Ejercicios", sheet -> {
            sheet.getRow(3).getCell(3).setCellValue(own.get(0).value("cvgLejos / fpneLejos"));
            sheet.getRow(4).getCell(3).setCellValue(own.get(1).plain("motor {k + (3 - 2 * k) * ganaLejos}"));
            sheet.getRow(5).getCell(3).setCellValue("1,234");
        });

        Gradebook book = collect(folder);

        assertThat(book.scores().rows())
                .filteredOn(score -> score.lesson().equals(MERIT))
                .extracting(Gradebook.Score::verdicts)
                .containsExactly(
                        List.of(Verdict.BLANK, Verdict.BLANK, Verdict.BLANK),
                        List.of(Verdict.RIGHT, Verdict.USUAL_MISTAKE, Verdict.UNREADABLE));
        assertThat(book.notices())
                .map(LessonCase.SPANISH::word)
                .singleElement()
                .matches(notice -> notice.contains("ejercicios-uno.xlsx") && notice.contains("D6"));
        assertThat(folder.resolve("para-dos/leccion-informe.xlsx")).exists();
        assertThat(folder.resolve("para-dos/leccion-informe-4.xlsx")).exists();
        edit(folder.resolve("clave-del-instructor.xlsx"), "Clave", key -> {
            assertThat(key.getRow(2).getCell(0).getStringCellValue()).isEqualTo("=Uno");
            assertThat(key.getRow(2).getCell(5).getStringCellValue())
                    .isEqualTo(Numerals.fixed(own.get(0).value("cvgLejos / fpneLejos"), 2));
            assertThat(key.getRow(2).getCell(6).getStringCellValue()).contains("NCC-1", "÷");
        });
        book.write(folder.resolve("notas.xlsx"), LessonCase.SPANISH);
        edit(
                folder.resolve("notas.xlsx"),
                "Resultados",
                scores -> assertThat(scores.getRow(4).getCell(5).getNumericCellValue())
                        .isEqualTo(1));
        edit(folder.resolve("notas.xlsx"), "Totales", totals -> {
            assertThat(totals.getRow(1).getCell(0).getStringCellValue()).contains("1 de 2");
            assertThat(totals.getRow(3).getCell(6)).isNull();
            assertThat(totals.getRow(4).getCell(6).getNumericCellValue()).isEqualTo(14);
        });
    }

    @Test
    void aHandoutTeachesOnPaperAndMarksWhereToAnswer() throws Exception {
        Handouts.write(List.of(Trainee.of("Uno", "1")), List.of(Lessons.all().get(0)), folder, Progress.SILENT);
        Path handout = folder.resolve("para-uno/ejercicios-uno.xlsx");

        edit(handout, "Lección 1", sheet -> {
            StringBuilder text = new StringBuilder();
            sheet.forEach(row -> row.forEach(cell -> text.append(cell).append('|')));
            assertThat(text)
                    .contains(
                            "Por qué hace falta",
                            "Un ejemplo",
                            "360|CARBON|60.00",
                            "En pocos minutos|RRO|30",
                            "Para recordar")
                    .doesNotContain("Arrastre", "Aquí abajo");
            assertThat(sheet.getRowBreaks()).isNotEmpty();
        });
        edit(handout, "Ejercicios", sheet -> {
            assertThat(sheet.getRow(4).getCell(2).getStringCellValue()).contains("• TURBINA: Puede dar");
            assertThat(sheet.getRow(4).getCell(3).getCellStyle().getBorderLeft())
                    .isEqualTo(BorderStyle.THICK);
            assertThat(sheet.getPrintSetup().getPaperSize()).isEqualTo(PrintSetup.LETTER_PAPERSIZE);
            assertThat(sheet.getFitToPage()).isTrue();
            assertThat(sheet.isColumnHidden(5)).isTrue();
        });
    }

    @Test
    void theGradebookListsTheWholeClassAndJustWhatWasSet() throws Exception {
        Lesson draw = Lessons.named("pradis").orElseThrow();
        List<Trainee> trainees = Trainee.all(List.of("Uno", "Dos"), "7");
        Handouts.write(trainees, List.of(draw), folder.resolve("clase"), Progress.SILENT);
        Path returned = Files.createDirectory(folder.resolve("entregas"));
        for (Trainee trainee : List.of(trainees.get(0), Trainee.of("Tres", "7"))) {
            List<Question> questions =
                    new ArrayList<>(LessonCase.of(draw, trainee).questions());
            questions.addAll(LessonCase.of(MERIT, trainee).questions());
            Worksheet.write(trainee, questions, Question::rightAnswer, returned.resolve(Worksheet.fileName(trainee)));
        }
        edit(returned.resolve("ejercicios-uno.xlsx"), "Ejercicios", sheet -> {
            // As Excel keeps a typed percentage.
            XSSFCell cell = sheet.getRow(3).getCell(3);
            cell.setCellValue(Double.parseDouble(cell.getStringCellValue()));
            cell.setCellStyle(sheet.getWorkbook().createCellStyle());
            cell.getCellStyle().setDataFormat(10);
            sheet.removeRow(sheet.getRow(4));
        });

        Gradebook keyless = collect(returned);
        Files.copy(folder.resolve("clase/clave-del-instructor.xlsx"), returned.resolve("clave.xlsx"));
        Gradebook keyed = collect(returned);
        Gradebook told = keyless.of(new Assignment(List.of("uno", "Dos", "Tres"), List.of(draw)));

        assertThat(keyless.lessons()).containsExactly(MERIT, draw);
        assertThat(keyless.notices()).extracting(Problem::code).containsExactly("training.noKey");
        for (Gradebook book : List.of(keyed, told)) {
            assertThat(book.lessons()).containsExactly(draw);
            assertThat(book.totals().rows())
                    .extracting(
                            total -> total.trainee().name(), Gradebook.Total::exercises, Gradebook.Total::outOfAHundred)
                    .containsExactly(tuple("Dos", 2, null), tuple("Tres", 2, 100), tuple("Uno", 2, 50));
        }
        assertThat(keyed.notices()).extracting(Problem::code).containsOnly("training.notInClass", "training.notSet");
        assertThat(told.notices()).extracting(Problem::code).containsOnly("training.notSet");
    }

    @Test
    void handoutsNeverReplaceAFileOrShareAFolder() throws Refusal {
        List<Trainee> one = List.of(Trainee.of("Uno", "1"));
        Handouts.write(one, List.of(MERIT), folder, Progress.SILENT);

        assertThatThrownBy(() -> Handouts.write(one, List.of(MERIT), folder, Progress.SILENT))
                .hasMessageContaining("wouldOverwrite");
        assertThatThrownBy(() -> Handouts.write(
                        List.of(one.get(0), Trainee.of("UNO", "1")),
                        List.of(MERIT),
                        folder.resolve("otra"),
                        Progress.SILENT))
                .hasMessageContaining("sameName");
        assertThat(folder.resolve("otra")).doesNotExist();
    }

    @Test
    void twoAnswersToOneExerciseOrAChangedSeedAreNotMarked() throws Exception {
        Trainee trainee = Trainee.of("Uno", "1");
        List<Question> questions = LessonCase.of(MERIT, trainee).questions();
        Worksheet.write(trainee, questions, Question::rightAnswer, folder.resolve("a.xlsx"));
        Worksheet.write(trainee, questions, question -> question.number() == 1 ? "5" : "", folder.resolve("b.xlsx"));
        assertThat(collect(folder).scores().rows().get(0).verdicts())
                .containsExactly(Verdict.UNREADABLE, Verdict.RIGHT, Verdict.RIGHT);

        edit(
                folder.resolve("a.xlsx"),
                "Ejercicios",
                sheet -> sheet.getRow(3).getCell(5).setCellValue("2"));
        assertThat(collect(folder.resolve("a.xlsx")).notices())
                .extracting(Problem::code)
                .containsExactly("training.otherQuestion", "training.noKey");

        edit(
                folder.resolve("a.xlsx"),
                "Ejercicios",
                sheet -> sheet.getRow(4).getCell(1).setCellValue(9));
        Gradebook spoilt = collect(folder.resolve("a.xlsx"));
        assertThat(spoilt.notices()).extracting(Problem::code).contains("training.noSuchExercise");
        assertThat(spoilt.scores().rows().get(0).verdicts())
                .containsExactly(Verdict.BLANK, Verdict.BLANK, Verdict.RIGHT);
    }

    private static Gradebook collect(Path path) throws Refusal {
        return Gradebook.collect(InputFiles.load(List.of(path)), Progress.SILENT);
    }

    private static void edit(Path path, String sheet, Consumer<XSSFSheet> change) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(path)));
                OutputStream out = Files.newOutputStream(path)) {
            change.accept(book.getSheet(sheet));
            book.write(out);
        }
    }
}

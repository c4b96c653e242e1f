package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.workbooks.Bundle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files were written by the code of release 0.1.0: a handout, its key, and the same exercises with that release's right answers. */
class ReleasedWorksheetsTest {
    private static final Path RELEASED =
            Path.of(System.getProperty("cotejo.root"), "app/training/src/test/resources/release-0.1.0");

    private static InputFile file(String name) throws IOException {
        return new InputFile(name, Files.readAllBytes(RELEASED.resolve(name)));
    }

    @Test
    void everyAnswerThatWasRightIsStillRight() throws IOException, Refusal {
        Gradebook book = Gradebook.collect(
                Bundle.of(file("clave-del-instructor.xlsx"), file("respondido.xlsx")), Progress.SILENT);

        assertThat(book.notices()).isEmpty();
        assertThat(book.scores().rows())
                .hasSize(8)
                .allMatch(score -> score.lesson().isFirstEdition());
        assertThat(book.scores().rows().stream().flatMap(score -> score.verdicts().stream()))
                .hasSize(27)
                .containsOnly(Verdict.RIGHT);
    }

    @Test
    void aHandoutFilledInTodayIsMarkedByItsOwnNumbersAndMistakes() throws IOException, Refusal {
        ByteArrayOutputStream filled = new ByteArrayOutputStream();
        try (XSSFWorkbook handout = new XSSFWorkbook(
                new ByteArrayInputStream(file("ejercicios-analopez.xlsx").content()))) {
            XSSFSheet sheet = handout.getSheet("Ejercicios");
            sheet.getRow(3).createCell(3).setCellValue(1);
            sheet.getRow(4).createCell(3).setCellValue("MOTOR-1");
            sheet.getRow(5).createCell(3).setCellValue("315.34 MW");
            handout.write(filled);
        }

        Gradebook book = Gradebook.collect(Bundle.of(new InputFile("ana.xlsx", filled.toByteArray())), Progress.SILENT);

        assertThat(book.scores().rows().get(0).verdicts())
                .containsExactly(Verdict.WRONG, Verdict.USUAL_MISTAKE, Verdict.RIGHT);
        assertThat(book.totals().rows().get(0).exercises()).isEqualTo(27);
    }

    @Test
    void aLessonAnsweredInBothEditionsCountsOnce(@TempDir Path folder) throws IOException, Refusal {
        Lesson merit = Lessons.named("merito").orElseThrow();
        Trainee trainee = Trainee.of("Ana López", "2025");
        Worksheet.write(
                trainee, LessonCase.of(merit, trainee).questions(), question -> "1", folder.resolve("hoy.xlsx"));

        Gradebook book = Gradebook.collect(
                        Bundle.of(
                                file("clave-del-instructor.xlsx"),
                                file("respondido.xlsx"),
                                new InputFile("hoy.xlsx", Files.readAllBytes(folder.resolve("hoy.xlsx")))),
                        Progress.SILENT)
                .of(new Assignment(List.of(), List.of(merit)));

        assertThat(book.scores().rows()).extracting(Gradebook.Score::right).containsExactly(3);
        assertThat(book.notices()).extracting(Problem::code).contains("training.twoEditions", "training.notSet");
    }
}

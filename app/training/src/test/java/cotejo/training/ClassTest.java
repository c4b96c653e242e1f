package cotejo.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import java.util.List;
import java.util.function.Consumer;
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
        Givens givens = new Givens(MERIT, first);
        Path returned = folder.resolve("para-uno/ejercicios-uno.xlsx");
        edit(returned, sheet -> {
            sheet.getRow(3).createCell(3).setCellValue(givens.value("cvgLejos / fpneLejos"));
            sheet.getRow(4).createCell(3).setCellValue(givens.plain("motor {k}"));
            sheet.getRow(5).createCell(3).setCellValue("1,234");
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
                .anyMatch(notice -> notice.contains("ejercicios-uno.xlsx") && notice.contains("D6"));
        assertThat(folder.resolve("para-dos/leccion-informe.xlsx")).exists();
        edit(folder.resolve("clave-del-instructor.xlsx"), key -> {
            assertThat(key.getRow(2).getCell(0).getStringCellValue()).isEqualTo("=Uno");
            assertThat(key.getRow(2).getCell(5).getStringCellValue())
                    .isEqualTo(Numerals.fixed(givens.value("cvgLejos / fpneLejos"), 2));
            assertThat(key.getRow(2).getCell(6).getStringCellValue()).contains("NCC-1", "÷");
        });
        book.write(folder.resolve("notas.xlsx"), LessonCase.SPANISH);
        edit(
                folder.resolve("notas.xlsx"),
                scores -> assertThat(scores.getRow(4).getCell(5).getNumericCellValue())
                        .isEqualTo(1));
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

        edit(folder.resolve("a.xlsx"), sheet -> sheet.getRow(3).getCell(5).setCellValue("2"));
        assertThat(collect(folder.resolve("a.xlsx")).notices())
                .extracting(Problem::code)
                .containsExactly("training.otherQuestion");

        edit(folder.resolve("a.xlsx"), sheet -> sheet.getRow(4).getCell(1).setCellValue(9));
        Gradebook spoilt = collect(folder.resolve("a.xlsx"));
        assertThat(spoilt.notices()).extracting(Problem::code).contains("training.noSuchExercise");
        assertThat(spoilt.scores().rows().get(0).verdicts()).containsExactly(Verdict.RIGHT);
    }

    private static Gradebook collect(Path path) throws Refusal {
        return Gradebook.collect(InputFiles.load(List.of(path)), Progress.SILENT);
    }

    private static void edit(Path path, Consumer<XSSFSheet> change) throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(path)));
                OutputStream out = Files.newOutputStream(path)) {
            change.accept(book.getSheetAt(0));
            book.write(out);
        }
    }
}

package cotejo.workbooks.write;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.audit.Audit;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Bundle;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.Reading;
import cotejo.workbooks.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An exported result sheet, once its name begins with AMM_, is that table's filing. */
class ExportAsFilingTest {
    private static final Provenance PROVENANCE = new Provenance("1", LocalDateTime.of(2025, 4, 1, 8, 0), List.of(), 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "pequeno-2021-08.xlsx, ES, true",
        "pequeno-2021-08.xlsx, EN, false",
        "anual-pequeno-2025.xlsx, ES, false"
    })
    void everyTableComesBackAndAgreesWithItself(String sample, Language language, boolean withColumnNames)
            throws Refusal, IOException {
        Review review = reviewOf(sample);
        Export.write(review, PROVENANCE, Texts.in(language), folder.resolve("out.xlsx"), Progress.SILENT);
        List<Sheet> renamed = new ArrayList<>();

        Change filing = importRenamed(review.snapshot(), withColumnNames, renamed);

        assertThat(filing.put().stream().map(Row::sheet).distinct())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(renamed);
        var diagnosis = Audit.of(new Review(review.snapshot().with(filing), review.span()))
                .diagnosis();
        assertThat(diagnosis.compared()).isPositive();
        assertThat(diagnosis.differences().stream().map(each -> each.figure().key()))
                .isEmpty();
    }

    @Test
    void ofAReviewedWorkbookOnlyTheRenamedResultsAreRead() throws Refusal, IOException {
        Review review = reviewOf("pequeno-2021-08.xlsx");
        ReviewedExport.write(review, PROVENANCE, Workbooks.SPANISH, folder.resolve("out.xlsx"), Progress.SILENT);
        List<Sheet> renamed = new ArrayList<>();

        assertThat(importRenamed(review.snapshot(), true, renamed).put().stream()
                        .map(Row::sheet)
                        .distinct())
                .contains(FiledStatement.SHEET)
                .containsExactlyInAnyOrderElementsOf(renamed);
    }

    private static Review reviewOf(String sample) throws Refusal {
        Snapshot snapshot = Workbooks.snapshot(Workbooks.sample(sample));
        return new Review(snapshot, Review.defaultSpan(snapshot, LocalDate.of(2025, 4, 1)));
    }

    private Change importRenamed(Snapshot base, boolean withColumnNames, List<Sheet> renamed)
            throws Refusal, IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("out.xlsx"))))) {
            for (FiledTable<?> filed : FiledTable.ALL) {
                XSSFSheet sheet = book.getSheet(filed.table().name());
                if (sheet != null && book.getSheet(filed.sheet().name()) == null) {
                    book.setSheetName(book.getSheetIndex(sheet), filed.sheet().name());
                    renamed.add(filed.sheet());
                    if (!withColumnNames) {
                        sheet.removeRow(sheet.getRow(TableSheets.HEADER_ROWS - 1));
                    }
                }
            }
            book.write(bytes);
        }
        Import read = Importer.read(
                Bundle.of(new InputFile("out.xlsx", bytes.toByteArray())), base, Reading.PLAIN, Progress.SILENT);
        assertThat(read.notices())
                .extracting(Problem::code)
                .contains("read.ownExportAsFiling")
                .doesNotContain("read.ownExport");
        return read.change();
    }
}

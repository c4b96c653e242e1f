package cotejo.workbooks.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.ReviewState;
import cotejo.rules.market.Span;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.review.Review;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.scenario.Overrides;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.report.PdfReport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewedExportTest {
    private static final Provenance PROVENANCE = new Provenance("1", LocalDateTime.of(2021, 9, 1, 8, 0), List.of(), 0);
    private static final Span AUGUST = new Span.OneMonth(YearMonth.of(2021, 8));
    private static final List<ResultTable<?>> LIVE = List.of(
            MeritEntry.TABLE, RraEntry.TABLE, RroPayment.TABLE, Availability.TABLE, FirmOffer.TABLE, PradisEntry.TABLE);

    @TempDir
    static Path folder;

    private static Review review;

    @BeforeAll
    static void write() throws Refusal {
        review = new Review(Workbooks.snapshot(Workbooks.sample("informe-2021-08.xlsx")), AUGUST);
        ReviewedExport.write(review, PROVENANCE, Workbooks.SPANISH, folder.resolve("out.xlsx"), Progress.SILENT);
    }

    @Test
    void recalculatingGivesOurValuesAndThenFollowsAnEditedInput() throws IOException {
        try (XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("out.xlsx"))))) {
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            LIVE.forEach(table -> assertRecalculates(book, evaluator, table, review));

            scale(book, "FactoresNodales", "FPNE", 2);
            scale(book, "Unidades", "FPNE", 2);
            scale(book, "OfertasRRO", "Precio ofertado (US$/MW·h)", 0.25);
            evaluator.clearAllCachedResultValues();
            Snapshot edited = review.snapshot();
            edited = Overrides.scaled(edited, edited.rows(RroOffers.SHEET), 0.25, RroOffers.PRICE);
            assertRecalculates(book, evaluator, RroPayment.TABLE, new Review(edited, AUGUST));
            assertThat(evaluator
                            .evaluate(cell(book, MeritEntry.TABLE, 0, "costo_referido"))
                            .getNumberValue())
                    .isCloseTo(review.merit().get(0).cost().value() / 2, within(1e-9));
        }
    }

    @Test
    void theReportIsInSpanishWithItsFindingsAndDecisions() throws Refusal, IOException {
        Change disputed = Audit.decide(
                Audit.of(review).findings().subList(0, 1),
                ReviewState.DISPUTED,
                "Revisar el tope ≤ 2×",
                "Revisión",
                PROVENANCE.time());
        PdfReport.write(
                new Review(review.snapshot().with(disputed), AUGUST),
                PROVENANCE,
                folder.resolve("out.pdf"),
                Progress.SILENT);

        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("out.pdf")))) {
            StringBuilder text = new StringBuilder();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(pdf).getTextFromPage(page));
            }
            assertThat(text.toString())
                    .containsIgnoringWhitespaces(
                            "agosto de 2021", "no se aplica el tope de RRO", "Revisar el tope ≤ 2×");
        }
    }

    private static <R> void assertRecalculates(
            XSSFWorkbook book, FormulaEvaluator evaluator, ResultTable<R> table, Review expected) {
        assertRecalculates(
                book, evaluator, Catalogue.table(table.name()).orElseThrow().of(expected));
    }

    private static <R> void assertRecalculates(XSSFWorkbook book, FormulaEvaluator evaluator, Table<R> table) {
        int formulas = 0;
        for (int row = 0; row < table.rows().size(); row++) {
            for (Field<R> field : table.declaration().fields()) {
                if (field.kind() == ValueType.Kind.NUMBER
                        && field.valueOf(table.rows().get(row)) instanceof Number ours) {
                    XSSFCell cell = cell(book, table.declaration(), row, field.name());
                    assertThat(cell.getCellType()).as(field.name()).isEqualTo(CellType.FORMULA);
                    assertThat(evaluator.evaluate(cell).getNumberValue())
                            .as("%s %s", field.name(), cell.getCellFormula())
                            .isCloseTo(ours.doubleValue(), within(1e-7 * Math.max(1, Math.abs(ours.doubleValue()))));
                    formulas++;
                }
            }
        }
        assertThat(formulas).as(table.declaration().name()).isPositive();
    }

    private static XSSFCell cell(XSSFWorkbook book, ResultTable<?> table, int row, String column) {
        return book.getSheet(table.name())
                .getRow(TableSheets.HEADER_ROWS + row)
                .getCell(table.fields().indexOf(table.field(column).orElseThrow()));
    }

    private static void scale(XSSFWorkbook book, String name, String column, double factor) {
        Stream.ofNullable(book.getSheet(name))
                .forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                    if (cell.getCellType() == CellType.NUMERIC
                            && sheet.getRow(0)
                                    .getCell(cell.getColumnIndex())
                                    .toString()
                                    .equals(column)) {
                        cell.setCellValue(cell.getNumericCellValue() * factor);
                    }
                })));
    }
}

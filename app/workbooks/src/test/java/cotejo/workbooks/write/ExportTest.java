package cotejo.workbooks.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import cotejo.workbooks.Import;
import cotejo.workbooks.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final String HOSTILE = "=HYPERLINK(\"x\")";
    private static final Provenance PROVENANCE =
            new Provenance("1", LocalDateTime.of(2025, 4, 1, 8, 0), List.of(new FileRecord("libro.xlsx", "abc123")), 0);

    @TempDir
    Path folder;

    private Review review;

    @BeforeEach
    void compute() throws Refusal {
        review = new Review(
                Workbooks.snapshot(Workbooks.xlsx("""
                        # AsignacionRRO
                        fecha|hora|unidad|subir_mw|bajar_mw
                        2025-03-02|1|'%s|1|2
                        2025-03-02|2|A|3|4
                        2025-03-02|3|A|3|4
                        # OfertasRRO
                        unidad|precio
                        A|10.125
                        """.formatted(HOSTILE))), new Span.OneMonth(YearMonth.of(2025, 3)));
    }

    private XSSFWorkbook export() throws Refusal, IOException {
        Export.write(review, PROVENANCE, Workbooks.SPANISH, folder.resolve("out.xlsx"), Progress.SILENT);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("out.xlsx"))));
    }

    @Test
    void cellsAreTypedUnderFrozenFilteredHeadingsWithUnits() throws Refusal, IOException {
        try (XSSFWorkbook book = export()) {
            XSSFSheet sheet = book.getSheet("rro_horario");
            XSSFRow priced = sheet.getRow(4);

            assertThat(sheet.getRow(1).getCell(7).getStringCellValue()).isEqualTo("Pago (US$)");
            assertThat(sheet.getRow(2).getCell(7).getStringCellValue()).isEqualTo("pago_usd");
            assertThat(priced.getCell(0).getLocalDateTimeCellValue().toLocalDate())
                    .isEqualTo(LocalDate.of(2025, 3, 2));
            assertThat(priced.getCell(7).getNumericCellValue()).isEqualTo(35.4375);
            assertThat(priced.getCell(7).getCellStyle().getDataFormatString()).isEqualTo("#,##0.00");
            assertThat(sheet.getRow(3).getCell(7)).as("pay with no offer").isNull();
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A3:N6");
            assertThat(book.getSheet("pradis")).isNull();
        }
    }

    @Test
    void theSummaryNamesThePeriodSourcesParametersAndReadings() throws Refusal, IOException {
        try (XSSFWorkbook book = export()) {
            List<String> cells = new ArrayList<>();
            book.getSheetAt(0).forEach(row -> row.forEach(cell -> cells.add(cell.toString())));

            assertThat(cells)
                    .contains("Cotejo: resultados de marzo de 2025", "libro.xlsx", "abc123", "8.9", "Tolerada")
                    .anyMatch(cell -> cell.contains("SIN CONFIRMAR"));
        }
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws Refusal, IOException {
        try (XSSFWorkbook book = export()) {
            XSSFCell cell = book.getSheet("rro_horario").getRow(3).getCell(2);

            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(HOSTILE);
            assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue();
        }
        Export.write(review, PROVENANCE, Workbooks.SPANISH, folder.resolve("csv"), Progress.SILENT);

        assertThat(Files.readAllLines(folder.resolve("csv/rro_horario.csv")).get(1))
                .startsWith("2025-03-02,1,\"'=HYPERLINK(\"\"x\"\")\",normal,,1.5,,,sin_oferta");
    }

    @Test
    void aTablePastTheRowLimitContinuesOnAnotherSheet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Export.workbook(
                new Export.Contents(
                        review,
                        review.span().message(),
                        List.of(),
                        List.of(Tables.named("rro_horario").orElseThrow().of(review))),
                PROVENANCE,
                Workbooks.SPANISH,
                2,
                Progress.SILENT,
                out);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.getSheet("rro_horario").getLastRowNum()).isEqualTo(4);
            assertThat(book.getSheet("rro_horario_2").getRow(3).getCell(1).getNumericCellValue())
                    .isEqualTo(3);
        }
    }

    @Test
    void aCancelledExportLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("out.xlsx"), "earlier");
        Progress cancelling = stage -> {
            if (stage.key().equals("export.writing")) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> Export.write(review, PROVENANCE, Workbooks.SPANISH, target, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.xlsx");
    }

    @Test
    void aTargetThatCannotBeReplacedGetsAClearMessage() {
        Path target = folder.resolve("out.xlsx");

        // A folder that appears meanwhile fails the rename, as a file open in Excel does on Windows.
        Refusal refusal = catchThrowableOfType(
                Refusal.class, () -> SafeFile.write(target, out -> Files.createDirectories(target.resolve("held"))));

        assertThat(Workbooks.SPANISH.word(refusal.problems().get(0))).contains("out.xlsx", "abierto en Excel");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theTemplateHasNotesAndListsAndReadsBackOnceFilled(Language language) throws Refusal, IOException {
        Template.write(folder.resolve("plantilla.xlsx"), Texts.in(language));
        XSSFWorkbook book =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("plantilla.xlsx"))));

        assertThat(book.getSheet("Unidades")
                        .getRow(0)
                        .getCell(4)
                        .getCellComment()
                        .getString()
                        .getString())
                .contains("(MW)");
        assertThat(book.getSheet("EstadoRRa")
                        .getDataValidations()
                        .get(0)
                        .getValidationConstraint()
                        .getExplicitListValues())
                .contains(Texts.in(language).get("choice.incumplimiento"));

        XSSFRow row = book.getSheet("RequerimientoRRa").createRow(1);
        row.createCell(1).setCellValue(5000);
        Import read = Workbooks.read(new InputFile("plantilla.xlsx", Workbooks.fill(book, "", filled -> {})));

        assertThat(read.notices()).isEmpty();
        assertThat(read.change().put()).extracting(Row::sheet).containsExactly(RraNeeds.SHEET);
    }

    @Test
    void theReferencePageIsUpToDate() {
        assertThat(Path.of(System.getProperty("cotejo.root"), "docs/reference.md"))
                .content(UTF_8)
                .as("run app/cotejo reference > docs/reference.md")
                .isEqualTo(ReferencePage.markdown());
    }
}

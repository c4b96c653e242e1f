package cotejo.workbooks.amm;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.ProgrammeNotes;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import cotejo.workbooks.Programmes;
import cotejo.workbooks.Workbooks;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkingsTest {
    /** The swatches are C15 and C16, and the periods are rows 9 to 12. */
    private static final String KEYED = Programmes.DAY.replace(
            "# LDM_RRO",
            "||CÓDIGO DE COLORES\n|||GENERACIÓN FORZADA\n|||RRO\nNOTA: RÍO UNO podría superar su potencia máxima\n# LDM_RRO");

    private static InputFile painted(Workbook empty, Consumer<Workbook> cells) {
        return new InputFile("programa", Workbooks.fill(empty, KEYED, book -> {
            paint(book, IndexedColors.YELLOW, "C15");
            paint(book, IndexedColors.AQUA, "C16");
            cells.accept(book);
        }));
    }

    private static CellStyle paint(Workbook book, IndexedColors colour, String... addresses) {
        CellStyle style = book.createCellStyle();
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        Stream.of(addresses)
                .map(CellAddress::new)
                .forEach(address -> book.getSheetAt(0)
                        .getRow(address.getRow())
                        .getCell(address.getColumn())
                        .setCellStyle(style));
        return style;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStretchHasTheWordsOfItsSwatchAndItsOwnCell(boolean xlsx) throws Refusal {
        Snapshot read = snapshot(painted(xlsx ? new XSSFWorkbook() : new HSSFWorkbook(), book -> {
            paint(book, IndexedColors.AQUA, "C10", "C11");
            paint(book, IndexedColors.YELLOW, "D11");
        }));

        assertThat(rows(read, ProgrammeColours.SHEET))
                .containsExactly(
                        "2023-02-07 AAA-H 2023-02-07T18:00 2023-02-07T19:00 RRO",
                        "2023-02-07 CCC-C1 2023-02-07T18:15 2023-02-07T19:00 GENERACIÓN FORZADA");
        Step legend = read.rows(ProgrammeColours.SHEET).get(1).fact(ProgrammeColours.LEGEND);
        assertThat(((Origin.InCell) legend.source().orElseThrow()).address()).isEqualTo("D11");
        assertThat(legend.footing()).isEqualTo(Footing.PROGRAMMED);
        assertThat(rows(read, ProgrammeNotes.SHEET)).singleElement().asString().contains("RÍO UNO podría");
    }

    @Test
    void aColourByItsDigitsIsTheSameAsByThePalette() throws Refusal {
        InputFile file = painted(
                new XSSFWorkbook(),
                book -> ((XSSFCellStyle) paint(book, IndexedColors.RED, "C9"))
                        .setFillForegroundColor(new XSSFColor(new byte[] {-1, -1, 0})));

        assertThat(rows(snapshot(file), ProgrammeColours.SHEET))
                .singleElement()
                .asString()
                .endsWith("GENERACIÓN FORZADA");
    }

    @Test
    void whiteAPatternAndAConditionalFormatAreNoPaintAndAStrayColourIsNoticed() throws Refusal {
        InputFile file = painted(new XSSFWorkbook(), book -> {
            paint(book, IndexedColors.WHITE, "C9");
            paint(book, IndexedColors.YELLOW, "C10").setFillPattern(FillPatternType.BRICKS);
            paint(book, IndexedColors.RED, "C11");
            var formats = book.getSheetAt(0).getSheetConditionalFormatting();
            var always = formats.createConditionalFormattingRule("TRUE");
            always.createPatternFormatting().setFillBackgroundColor(IndexedColors.YELLOW.getIndex());
            formats.addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf("C12")}, always);
        });

        assertThat(snapshot(file).rows(ProgrammeColours.SHEET)).isEmpty();
        assertThat(snapshot(file).rows(ProgrammeColours.KEY)).hasSize(2);
        assertThat(notices(file)).singleElement().asString().contains("C11").doesNotContain("C9", "C10", "C12");
    }

    @Test
    void oneColourWithTwoMeaningsKeepsBoth() throws Refusal {
        InputFile file = painted(new XSSFWorkbook(), book -> paint(book, IndexedColors.YELLOW, "C16", "C9"));

        assertThat(rows(snapshot(file), ProgrammeColours.SHEET))
                .singleElement()
                .asString()
                .endsWith("GENERACIÓN FORZADA / RRO");
        assertThat(notices(file)).singleElement().asString().contains("C16");
    }

    @Test
    void aProgrammeSavedWithoutItsFillsSaysSo() throws Refusal {
        assertThat(notices(Workbooks.xlsx(KEYED))).singleElement().asString().contains("celda C14", "sin sus colores");
    }
}

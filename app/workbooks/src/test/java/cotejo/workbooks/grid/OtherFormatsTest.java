package cotejo.workbooks.grid;

import static cotejo.workbooks.Workbooks.notices;
import static cotejo.workbooks.Workbooks.refusal;
import static cotejo.workbooks.Workbooks.rows;
import static cotejo.workbooks.Workbooks.snapshot;
import static cotejo.workbooks.Workbooks.text;
import static cotejo.workbooks.Workbooks.xlsx;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Spreadsheets;
import cotejo.workbooks.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.CFHeaderRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherFormatsTest {
    @TempDir
    Path folder;

    static Stream<InputFile> sameDemand() {
        return Stream.of(
                text("Demanda.xls", Spreadsheets.HTML),
                text("libro.xls", "\ufeff" + Spreadsheets.XML_2003),
                text("libro.fods", Spreadsheets.OPEN_DOCUMENT),
                Spreadsheets.ods(Spreadsheets.OPEN_DOCUMENT));
    }

    @ParameterizedTest
    @MethodSource("sameDemand")
    void eachGivesItsMergedDatesItsUnitAndItsHiddenRow(InputFile file) throws Refusal {
        assertThat(rows(snapshot(file), Demand.SHEET))
                .containsExactly("2025-03-01 Añil 1=1.5 2=1.5", "2025-03-01 B 1=0.25 2=0.5");
        assertThat(notices(file)).anyMatch(notice -> notice.contains("filas ocultas"));
    }

    @Test
    void noEntityIsExpanded() throws IOException {
        Path secret = Files.writeString(folder.resolve("secreto.txt"), "SECRETO");
        String declared = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";

        for (String document : List.of(Spreadsheets.XML_2003, Spreadsheets.OPEN_DOCUMENT)) {
            assertThat(refusal(text(
                            "a.xls", document.replace("?>", "?>" + declared).replace("Añil", "&e;"))))
                    .singleElement()
                    .asString()
                    .contains("dañado")
                    .doesNotContain("SECRETO");
        }
    }

    @Test
    void aRowRepeatedPastTheLimitIsRefusedWithoutBeingExpanded() {
        assertThat(refusal(Spreadsheets.ods(Spreadsheets.OPEN_DOCUMENT.replace(
                        "table:visibility=\"collapse\"", "table:number-rows-repeated=\"900000000\""))))
                .singleElement()
                .asString()
                .contains("límite");
    }

    @Test
    void anXlsIsReadThoughPoiCannotReadItsFormatting() throws IOException, Refusal {
        byte[] sound = Workbooks.fill(new HSSFWorkbook(), "# POEMensual\nmes|poe\n'2025-01|80", book -> {
            var formats = book.getSheetAt(0).getSheetConditionalFormatting();
            formats.addConditionalFormatting(
                    new CellRangeAddress[] {CellRangeAddress.valueOf("B2")},
                    formats.createConditionalFormattingRule("TRUE"));
        });
        // The block of conditional formats claims a second rule that it does not have.
        ByteBuffer bytes = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, sound.length - 6)
                .filter(at -> bytes.getShort(at) == CFHeaderRecord.sid && bytes.getShort(at + 2) == 22)
                .forEach(at -> bytes.putShort(at + 4, (short) 2));

        assertThatThrownBy(() -> new HSSFWorkbook(new ByteArrayInputStream(sound)).close())
                .isInstanceOf(RuntimeException.class);
        assertThat(rows(snapshot(new InputFile("a.xls", sound)), MonthlyPrices.SHEET))
                .containsExactly("2025-01 80");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hiddenSheetsAndColumnsThatHoldDataAreNamed(boolean old) throws Refusal {
        InputFile file = new InputFile(
                "libro",
                Workbooks.fill(
                        old ? new HSSFWorkbook() : new XSSFWorkbook(),
                        "# Demanda\nfecha|hora|A|B|C\n2025-03-01|1|1|2\n# Demanda (2)\nfecha|hora|Z\n2025-03-01|1|3",
                        book -> {
                            book.getSheetAt(0).setColumnHidden(3, true);
                            book.getSheetAt(0).setColumnHidden(4, true);
                            book.setSheetHidden(1, true);
                        }));

        assertThat(notices(file))
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("columnas ocultas D"),
                        line -> assertThat(line).contains("Demanda (2)", "oculta"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "%PDF-1.4|PDF",
                "[{\"poe\": 5}]|JSON",
                "{ \"a\": \"b\" }|JSON",
                "<?xml version=\"1.0\"?><datos/>|XML",
                "<html><body>Sesión vencida</body></html>|página web",
                "MIME-Version: 1.0|MHTML"
            })
    void whatCannotBeUsedIsCalledByItsName(String content, String name) {
        assertThat(refusal(text("POE.csv", content))).singleElement().asString().contains(name);
    }

    @Test
    void ourOwnResultsAreNotInputs() {
        assertThat(refusal(xlsx("# Resumen\nCotejo: resultados de enero de 2025\n# poe_mensual\nmes|poe\n'2025-01|80")))
                .anyMatch(line -> line.contains("resultados, no datos"));
    }

    @Test
    void oneMistakeInManyCellsIsOneMessageAndALongCellIsNotQuotedWhole() {
        String lines = IntStream.range(0, 100)
                .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day) + ",n/d,n/d\n")
                .collect(joining());

        assertThat(refusal(text("POE.csv", "fecha,1,2\n" + lines)))
                .singleElement()
                .asString()
                .contains("200 celdas", "B2, C2, B3");
        assertThat(refusal(text("POE.csv", "fecha,1\n2025-01-01," + "x".repeat(FileLimits.CELL_CHARACTERS))))
                .singleElement()
                .asString()
                .contains("no es un número")
                .hasSizeLessThan(200);
        assertThat(refusal(text("POE.csv", "fecha,1\n2025-01-01," + "x".repeat(FileLimits.CELL_CHARACTERS + 1))))
                .singleElement()
                .asString()
                .contains("celda B2", "32,767");
        assertThat(refusal(Spreadsheets.ods(Spreadsheets.OPEN_DOCUMENT.replace("Añil", "x".repeat(5 << 20)))))
                .singleElement()
                .asString()
                .contains("32,767");
    }

    @Test
    void tooManyRowsOrBytesAreRefusedBeforeAnyIsKept() throws IOException {
        assertThat(refusal(text("POE.csv", "1\n".repeat(FileLimits.ROWS + 1))))
                .singleElement()
                .asString()
                .contains("20,000,000");

        for (int index = 0; index < 5; index++) {
            try (RandomAccessFile sparse =
                    new RandomAccessFile(folder.resolve(index + ".csv").toFile(), "rw")) {
                sparse.setLength(FileLimits.FILE_BYTES);
            }
        }
        assertThatThrownBy(() -> InputFiles.load(
                        List.of(folder), stage -> org.assertj.core.api.Assertions.fail("A file was read")))
                .hasMessageContaining("megabytes=2048");
    }

    @Test
    void aSheetThatOutgrowsItsRoomIsRefusedByName() {
        InputFile file = text("grande.csv", "");
        GridBuilder grid = new GridBuilder(file.sheet("a"), new Room(file, 10_000, Progress.SILENT), Progress.SILENT);

        assertThatThrownBy(() -> {
                    for (int row = 0; row < 100; row++) {
                        grid.put(row, 0, grid.text("texto " + row));
                    }
                })
                .hasMessageContaining("read.pastMemory")
                .hasMessageContaining("grande.csv");
    }

    @Test
    void xmlThatHoldsNoCellCanStillBeCancelled() {
        InputFile file = Spreadsheets.ods(
                Spreadsheets.OPEN_DOCUMENT.replace("<office:body>", "<office:body>" + "<a/>".repeat(3 << 20)));

        assertThatThrownBy(() -> Book.open(file, stage -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void anOpenDocumentsCellHasItsOwnFillOrItsColumns() throws Refusal {
        String styled = Spreadsheets.OPEN_DOCUMENT
                .replace(
                        "<office:body>",
                        "<style name=\"y\"><table-cell-properties background-color=\"#ffff00\"/></style><office:body>")
                .replace("<table:table-column ", "<table:table-column table:default-cell-style-name=\"y\" ")
                .replace("office:value=\"250\"", "office:value=\"250\" table:style-name=\"Default\"");
        Grid grid = Book.open(Spreadsheets.ods(styled), Progress.SILENT).readPainted("Demanda");

        assertThat(grid.fillAt(1, 2)).contains(new Fill("FFFF00"));
        assertThat(grid.fillAt(2, 2)).isEmpty();
    }
}

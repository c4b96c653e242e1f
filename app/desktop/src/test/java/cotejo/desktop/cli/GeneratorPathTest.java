package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import cotejo.desktop.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorPathTest {
    @TempDir
    Path folder;

    private Path programmes() throws IOException {
        Path files = Project.generatorFiles(folder.resolve("mes"));
        Path stored = folder.resolve("febrero.cotejo");
        Call.of(
                        "import",
                        stored,
                        files.resolve("programas"),
                        files.resolve("medidor.xlsx"),
                        files.resolve("precios.xlsx"))
                .lines();
        return stored;
    }

    @Test
    void eachStepIsACommandAndTheClaimsFormulasGiveItsAmounts() throws IOException {
        Path stored = programmes();
        assertThat(Call.of("statement", stored, "Pago por RRO=1").status()).isEqualTo(2);
        Call.of("import", stored, Files.writeString(folder.resolve("Unidades.csv"), "codigo,participante\nKAB-H,Sur\n"))
                .lines();
        assertThat(Call.of("plants", stored).lines())
                .anyMatch(line -> line.startsWith("KAB-H,") && line.endsWith(",hidro,Sur"));
        assertThat(Call.of("plants", stored, "--company", "Sur", "KAB-H", "NADA")
                        .err())
                .contains("NADA");
        Call.of("import", stored, Files.writeString(folder.resolve("Propietarios.csv"), "codigo,empresa\nKAR-C,Sur\n"))
                .lines();
        Path claim = folder.resolve("reclamo.xlsx");
        assertThat(Call.of("claim", stored, claim).err()).contains("nada que reclamar");

        Call compared = Call.of("statement", stored, "Pago por RRO=215,977.34", "Pago por generación forzada 100.00");
        assertThat(compared.lines())
                .anyMatch(
                        line -> line.contains("rro_pago,226798.50,215977.34,-10821.16") && line.contains("12/02/2025"));
        assertThat(compared.err()).contains("parcial");
        Call.of("claim", stored, claim, "--text", "=1+1 queda como texto").lines();

        List<String> texts = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(claim)))) {
            FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
            List<Cell> formulas = new ArrayList<>();
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
                if (cell.getCellType() == CellType.FORMULA) {
                    formulas.add(cell);
                } else {
                    texts.add(cell.toString());
                }
            })));
            assertThat(formulas)
                    .hasSizeGreaterThan(500)
                    .allSatisfy(cell -> assertThat(evaluator.evaluate(cell).getNumberValue())
                            .as(cell.getCellFormula())
                            .isCloseTo(cell.getNumericCellValue(), within(1e-6)));
            assertThat(book.getSheet("Pago por generación forzada").getRow(2).cellIterator())
                    .toIterable()
                    .extracting(Cell::toString)
                    .doesNotHaveDuplicates();
        }
        assertThat(texts)
                .contains("=1+1 queda como texto", "215977.34")
                .noneMatch(text -> text.matches("(?s).*([a-z]_[a-z]|KA(?![BR]-)[A-Z]-).*"));
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("reclamo.pdf")))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1))
                    .contains("226,798.50", "215,977.34", "10,821.16", "NCC-8");
        }
    }
}

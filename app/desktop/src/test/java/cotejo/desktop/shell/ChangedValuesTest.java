package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import cotejo.desktop.Project;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Edits;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ChangedValuesTest extends WindowDriver {
    private List<Node> marked() {
        return lookup("#data-grid .table-cell").queryAll().stream()
                .filter(cell -> cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("changed")))
                .toList();
    }

    private void fill(String field, String text) {
        click(field);
        write(text, 0);
        settle();
    }

    @Test
    void aCellTypedOverIsMarkedUntilThatIsUndone() {
        open(Project.SMALL);
        openSheets();
        clickCell("data-grid", 0, "potencia_maxima_mw");
        write("12.5\n", 0);
        settle();
        assertThat(marked()).hasSize(1);

        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(marked()).isEmpty();
    }

    @Test
    void theWaterfallAndBothFilesOfTheClaimDiscloseAChangedOffer() throws IOException {
        willPick(Project.generatorFiles(folder.resolve("mes")).resolve("programas"));
        click("#welcome-pay");
        fill("#path-company", "Sur");
        fill("#path-search", "kab-h\n");
        click("#path-savePlants");
        click("#tab-meter-next");
        fill("#path-amount", "15,977.34\n");
        assertThat(textOf(".tab-pane")).contains("15,977.34").doesNotContain("Medido,");
        interact(() -> window.session()
                .edit(
                        inputs -> new Edits(inputs, LocalDateTime.of(2025, 3, 1, 0, 0))
                                .setCell(
                                        inputs.rows(RroOffers.SHEET).stream()
                                                .filter(row -> row.get(Units.UNIT)
                                                        .text()
                                                        .startsWith("KAB-H"))
                                                .findFirst()
                                                .orElseThrow(),
                                        RroOffers.PRICE,
                                        "43.21"),
                        () -> {},
                        refusal -> {}));
        settle();
        click("#tab-ownStatement-next");
        waitUntil(() -> textOf("#path-changes").contains("ahora 43.21"));

        click("#tab-waterfall-next");
        willPick(folder.resolve("reclamo.xlsx"));
        click("#path-writeClaim");
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("reclamo.pdf")));
                XSSFExcelExtractor book = new XSSFExcelExtractor(
                        new XSSFWorkbook(Files.newInputStream(folder.resolve("reclamo.xlsx"))))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("OfertasRRO", "43.21", "Fórmula");
            assertThat(book.getText()).contains("OfertasRRO", "ahora 43.21", "Archivos de origen");
        }
    }
}

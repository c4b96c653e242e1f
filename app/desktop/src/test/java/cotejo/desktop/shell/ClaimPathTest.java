package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import cotejo.desktop.Project;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.Company;
import cotejo.rules.remuneration.LineState;
import cotejo.rules.remuneration.MeterGap;
import cotejo.rules.remuneration.Remuneration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ClaimPathTest extends WindowDriver {
    private void fill(String field, String text) {
        click(field);
        write(text, 0);
        settle();
    }

    @Test
    void aGeneratorGoesFromTheWelcomePageToItsClaim() throws IOException {
        Path files = Project.generatorFiles(folder.resolve("mes"));
        willPick(files.resolve("programas"));
        click("#welcome-pay");

        fill("#path-company", "Sur");
        fill("#path-search", "kab-h\nkar-c\n");
        click("#path-savePlants");
        assertThat(window.session().settings().company().orElseThrow().plants())
                .extracting(UnitCode::text)
                .containsExactly("KAB-H", "KAR-C");

        assertThat(table("tab-meter-grid").getItems()).isEmpty();
        willPick(files.resolve("medidor.xlsx"), files.resolve("precios.xlsx"));
        click("#path-importMeter");
        if (lookup("#import-accept").tryQuery().isPresent()) {
            click("#import-accept");
        }
        assertThat(table("tab-meter-grid").getItems()).hasSize(2 * 28 * 24);
        assertThat(textOf(".tab-pane")).contains("Efecto en su pago");
        willPick(Files.writeString(
                folder.resolve("lecturas de febrero.csv"), "fecha,hora,unidad,mwh\n2025-02-01,12,KAB-H,9.5\n"));
        click("#path-importMeter");
        click("#import-accept");
        assertThat(table("tab-meter-grid").getItems())
                .anyMatch(each -> ((MeterGap) each).metered().value() == 9.5);
        press(KeyCode.ESCAPE).release(KeyCode.ESCAPE);
        click("#tab-meter-next");

        fill("#path-amount", "215,977.34\n");
        assertThat(table("tab-ownStatement-grid").getItems())
                .extracting(each -> ((CheckedLine) each).state())
                .containsOnlyOnce(LineState.DIFFERS);
        assertThat(lookup("#path-partial").queryAs(CheckBox.class).isSelected()).isTrue();
        click("#tab-ownStatement-next");

        assertThat(textOf("#path-verdict")).contains("se omite", "12/02/2025");
        clickCell("tab-waterfall-grid", 4, "monto_usd");
        assertThat(textOf("#why")).contains("Fallas");
        waitUntil(() -> LayoutCheck.of(stage.getScene()).isEmpty());
        click("#tab-waterfall-next");

        fill("#path-text", "Falta el 12.");
        willPick(folder.resolve("reclamo.xlsx"));
        click("#path-writeClaim");
        assertThat(folder.resolve("reclamo.xlsx")).isNotEmptyFile();
        try (PdfReader pdf = new PdfReader(Files.readAllBytes(folder.resolve("reclamo.pdf")))) {
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("Falta el 12.", "10,821.16");
        }
        assertThat(Claim.storedText(new Remuneration(results().review(), new ParticipantCode("Sur"))))
                .isEqualTo("Falta el 12.");
    }

    @Test
    void nextMonthsCaseStartsWithTheSamePlantsTicked() {
        interact(() -> window.session()
                .settings()
                .setCompany(new Company(new ParticipantCode("Sur"), new TreeSet<>(List.of(new UnitCode("KAB-H"))))));
        click("#sample-programme");
        visit("remuneration");
        assertThat(textOf("#path-company")).isEqualTo("Sur");
        click("#path-savePlants");
        assertThat(Company.in(results().review(), new ParticipantCode("Sur")).plants())
                .containsExactly(new UnitCode("KAB-H"));
    }
}

package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.desktop.Project;
import cotejo.rules.audit.Question;
import cotejo.rules.explain.Measure;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Finding;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class MainJobTest extends WindowDriver {
    @Test
    void fromImportThroughTheFourScreensToAnExportThatIsReadBack() throws IOException {
        open(Project.SMALL);
        assertThat(textOf("#period")).isEqualTo("Agosto de 2021");

        visit("merit");
        clickCell("tab-energy-grid", 2, "costo_referido");
        assertThat(textOf("#why")).contains("NCC-1 1.3.2", "= CVG ÷ FPNE", "hoja CostosVariables, celda C");
        assertThat(marksIn("supply-curve"))
                .isEqualTo(table("tab-energy-grid").getItems().size());

        click("#tab-fastReserve");
        clickCell(
                "tab-fastReserve-grid", table("tab-fastReserve-grid").getItems().size() - 1, "rechazo");
        assertThat(textOf("#why")).contains("texto de 2013", "Tarda 35 minutos");

        visit("rro");
        clickCell("tab-margins-grid", 0, "pago_usd");
        RroPayment first = (RroPayment) table("tab-margins-grid").getItems().get(0);
        assertThat(textOf("#why"))
                .contains("= Precio × Margen", Numerals.money(first.payment().value()) + " US$");

        visit("pradis");
        clickCell("tab-chances-grid", 0, "probabilidad");
        PradisEntry likeliest =
                (PradisEntry) table("tab-chances-grid").getItems().get(0);
        assertThat(textOf("#why"))
                .contains(
                        "NCC-2 2.4", Measure.RATIO.brief(likeliest.probability().value()));

        visit("firm");
        clickCell("tab-firmOffer-grid", 1, "oferta_firme_mw");
        FirmOffer hydro = (FirmOffer) table("tab-firmOffer-grid").getItems().get(1);
        assertThat(textOf("#why")).contains("NCC-2 2.1.5 d");
        assertThat(marksIn("firm-exceedance"))
                .isEqualTo(hydro.firmEnergy().productions().size())
                .isPositive();

        Path exported = folder.resolve("resultados.xlsx");
        willPick(exported);
        click("#header-export");

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(exported)))) {
            assertThat(book.getSheet("rro_horario").getRow(3).getCell(7).getNumericCellValue())
                    .isEqualTo(first.payment().value());
            assertThat(book.getSheet("oferta_firme").getRow(4).getCell(1).getNumericCellValue())
                    .isEqualTo(hydro.offer().value());
            assertThat(book.getSheet("energia_merito").getLastRowNum() - 2)
                    .isEqualTo(results().review().merit().size());
            List<String> summary = new ArrayList<>();
            book.getSheet("Resumen").forEach(row -> row.forEach(cell -> summary.add(cell.toString())));
            assertThat(summary).contains(Sha256.of(Files.readAllBytes(Project.SMALL)));
        }
    }

    @Test
    void everyTabDrawsAMonthAndAProgrammeInBothLanguages() {
        for (String sample : List.of("#sample-month", "#sample-programme")) {
            click(sample);
            for (String screen : List.of(
                    "summary",
                    "merit",
                    "rro",
                    "pradis",
                    "firm",
                    "forced",
                    "services",
                    "control",
                    "powerTests",
                    "firmDemand")) {
                visit(screen);
                TabPane tabs = (TabPane) window.frame().screens().stream()
                        .flatMap(each -> each.parts().isEmpty() ? Stream.of(each) : each.parts().stream())
                        .filter(each -> each.key().equals("screen." + screen))
                        .findFirst()
                        .orElseThrow()
                        .node();
                for (Tab tab : List.copyOf(tabs.getTabs())) {
                    interact(() -> tabs.getSelectionModel().select(tab));
                    Optional<TableView<?>> grid = from(tab.getContent())
                            .lookup("#" + tab.getId() + "-grid")
                            .tryQuery()
                            .map(node -> (TableView<?>) node);
                    assertThat(grid.map(table -> !table.getItems().isEmpty()
                                            || lookup("#" + tab.getId() + "-solve")
                                                    .tryQuery()
                                                    .isPresent())
                                    .orElseGet(() -> from(tab.getContent())
                                            .lookup("#empty-notice")
                                            .tryQuery()
                                            .isPresent()))
                            .as(tab.getId())
                            .isTrue();
                }
            }
            click("#menu");
            click("#menu-action-otherLanguage");
            assertThat(textOf("#screen-firm"))
                    .isEqualTo(sample.equals("#sample-month") ? "Firm offer" : "Oferta firme");
            keys(KeyCode.SHORTCUT, KeyCode.W);
        }
    }

    @Test
    void aFindingLeadsToItsPlaceAndOnToItsCell() {
        click("#sample-programme");
        Question unpriced = results().audit().questions().stream()
                .filter(each -> each.finding().kind().code().equals("rro_sin_oferta"))
                .findFirst()
                .orElseThrow();
        clickCell("tab-findings-grid", unpriced.number() - 1, "pregunta");
        Finding finding = unpriced.finding();
        keys(KeyCode.F4);
        click("#why-source");
        assertThat(lookup("#data-sheet").<Sheet>queryComboBox().getValue()).isEqualTo(RroAssignments.SHEET);

        click("#findings-count");
        click("#summary-goTo");

        RroPayment selected =
                (RroPayment) table("tab-margins-grid").getFocusModel().getFocusedItem();
        assertThat(selected.unit().code().text()).isEqualTo(finding.subject());
        assertThat(textOf("#why")).contains("no calculable", "no tiene oferta de RRO");
    }

    @Test
    void aDrawIsStoredWithItsSeedAndReplayed() {
        open(Project.SMALL);
        visit("pradis");
        interact(() ->
                lookup("#control-week").queryComboBox().getSelectionModel().selectLast());
        click("#pradis-draw");
        interact(() -> lookup("#pradis-seed").queryTextInputControl().setText("mi semilla"));
        click("#pradis-confirm");

        PradisWeek week = results().review().pradis().get(4);
        assertThat(week.seed()).isEqualTo("mi semilla");
        assertThat(week.recorded()).hasSize(2);

        click("#pradis-replay");
        assertThat(textOf("#dialog-lines")).contains("mi semilla|2021-08-29|1", "Coincide con el resultado guardado");
        click("#dialog-close");
    }

    @Test
    void theGridSearchesFiltersAddsUpAndCopies() {
        open(Project.SMALL);
        visit("settlement");
        click("#tab-statement");
        TableView<Object> grid = table("tab-statement-grid");
        assertThat(textOf(".tab-pane")).contains("Σ Monto (US$) 0.00");

        click("#tab-statement-grid-search");
        write("dis01 cargo rro", 0);
        assertThat(grid.getItems()).hasSize(1);
        clickCell("tab-statement-grid", 0, "monto_usd");
        keys(KeyCode.SHORTCUT, KeyCode.C);
        StatementLine line = (StatementLine) grid.getItems().get(0);
        interact(() -> assertThat(Double.valueOf(Clipboard.getSystemClipboard().getString()))
                .isCloseTo(line.amount().value(), within(0.001)));

        interact(() ->
                lookup("#tab-statement-grid-search").queryTextInputControl().clear());
        clickOn(from(grid).lookup("#monto_usd").lookup(".button").<Node>query());
        interact(() ->
                lookup(".column-filter .text-field").queryTextInputControl().setText("0"));
        assertThat(grid.getItems())
                .isNotEmpty()
                .allMatch(row -> ((StatementLine) row).amount().value() > 0);
    }
}

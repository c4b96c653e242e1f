package cotejo.desktop.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import cotejo.desktop.cases.Now;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.sheet.Edits;
import cotejo.rules.testing.PlannedTest;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class CapacityTest extends WindowDriver {
    @Test
    void aTestShowsItsReadingsAndAConsumerItsProjection() {
        open(Project.SMALL);
        visit("powerTests");
        clickCell("tab-maximumPower-grid", 1, "valida");
        assertThat(marksIn("tests-readings")).isEqualTo(30);
        assertThat(textOf("#why")).contains("NCC-2 2.3.5", "80 %");

        visit("firmDemand");
        clickCell("tab-firmDemand-grid", 2, "proyectada_kw");
        assertThat(textOf("#demand-history")).contains("DIS03");
        assertThat(textOf("#why")).contains("NCC-2 2.6.3");
    }

    @Test
    void aYearGoesFromInflowsToEfficientFirmOfferAndAnEditOutdatesIt() {
        open(Project.YEAR);
        visit("longTerm");
        assertThat(textOf("#tab-requirement-standing")).contains("Falta simular");

        click("#tab-requirement-simulate");
        assertThat(marksIn("long-requirement")).isEqualTo(208);
        willPick(folder.resolve("series.csv"));
        click("#simulation-series");
        click("#dialog-csvExcel");
        assertThat(folder.resolve("series.csv")).content(UTF_8).startsWith("\uFEFFserie,");
        Map.of("reservoirs", "levels", "longPrices", "prices", "waterValue", "water", "convergence", "bounds")
                .forEach((tab, plot) -> {
                    click("#tab-" + tab);
                    assertThat(marksIn("long-" + plot)).as(plot).isGreaterThan(1);
                });
        assertThat(lookup(".figure-value").<Node>queryAll()).allSatisfy(value -> {
            Node tile = Stream.iterate(value, Node::getParent)
                    .filter(node -> node.getStyleClass().contains("figure"))
                    .findFirst()
                    .orElseThrow();
            assertThat(value.localToScene(value.getLayoutBounds()).getMaxX())
                    .isLessThanOrEqualTo(
                            tile.localToScene(tile.getLayoutBounds()).getMaxX());
        });
        visit("firm");
        click("#tab-nationalBalance");
        clickCell("tab-nationalBalance-grid", 1, "motivo");
        assertThat(textOf("#why")).contains("NCC-2 2.2.1 c", "Semanas en que se usó");
        assertThat(results().review().capacity().efficientOffers())
                .allMatch(offer -> offer.efficient().isKnown());

        visit("powerTests");
        click("#tab-availabilityTests");
        clickCell("tab-availabilityTests-grid", 2, "media_mw");
        assertThat(marksIn("tests-availability")).isEqualTo(20);
        click("#tab-testCalendar");
        assertThat(marksIn("tests-calendar"))
                .isEqualTo(results().rows(PlannedTest.TABLE).size());
        visit("pradis");
        click("#tab-fairness");
        assertThat(marksIn("pradis-fairness")).isEqualTo(5);
        assertThat(textOf("#pradis-conclusion")).contains("no demuestra");
        clickCell("tab-fairness-grid", 0, "valor_p_ajustado");
        assertThat(textOf("#why")).contains("NCC-2 2.4.1", "por azar");
        click("#tab-selections");
        clickCell("tab-selections-grid", 0, "resultado");
        assertThat(textOf("#why")).contains("hora de la orden");

        interact(() -> window.session()
                .edit(
                        inputs -> new Edits(inputs, Now.time())
                                .setCell(inputs.rows(RiverFlows.SHEET).get(0), RiverFlows.FLOW, "1"),
                        () -> {},
                        refusal -> {}));
        visit("longTerm");
        click("#tab-requirement");
        assertThat(textOf("#tab-requirement-standing")).contains("Los datos cambiaron");
        assertThat(marksIn("long-requirement")).isZero();
    }
}

package cotejo.desktop.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.desktop.Project;
import cotejo.rules.agc.AgcEvent;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Detail;
import cotejo.rules.remuneration.Loss;
import cotejo.rules.remuneration.LossCause;
import cotejo.rules.remuneration.PriceEffect;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Completeness;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SettlementTest extends WindowDriver {
    private StatementLine line(String participant, Concept concept) {
        return results().review().statement().stream()
                .filter(each -> each.participant().text().equals(participant) && each.concept() == concept)
                .findFirst()
                .orElseThrow();
    }

    private void choose(String picker, String participant) {
        interact(() -> lookup(picker).<ParticipantCode>queryComboBox().setValue(new ParticipantCode(participant)));
        settle();
    }

    private static List<String> cells(Path workbook) throws IOException {
        List<String> cells = new ArrayList<>();
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(workbook)))) {
            book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> cells.add(cell.toString()))));
        }
        return cells;
    }

    @Test
    void aLineOpensToItsDaysHoursAndFormulaAndEveryServiceSumsToZero() {
        open(Project.SMALL.resolveSibling("pequeno-2021-07.xlsx"));
        willPick(Project.SMALL);
        click("#header-import");
        click("#import-accept");
        visit("settlement");
        List<Object> participants = table("tab-participants-grid").getItems();
        int row = IntStream.range(0, participants.size())
                .filter(index -> ((ParticipantTotal) participants.get(index))
                        .participant()
                        .text()
                        .equals("DIS01"))
                .findFirst()
                .orElseThrow();
        clickCell("tab-participants-grid", row, "rro_cargo");
        click("#settlement-drill");
        assertThat(table("tab-drillDown-grid").getItems().stream()
                        .mapToDouble(each -> ((Detail) each).amount().value())
                        .sum())
                .isCloseTo(line("DIS01", Concept.RRO_CHARGE).amount().value(), within(0.011));
        assertThat(List.of(marksIn("tab-drillDown-days"), marksIn("tab-drillDown-hours")))
                .containsExactly(31, 24);
        clickCell("tab-drillDown-grid", 30, "monto_usd");
        assertThat(textOf("#tab-drillDown-hours")).contains("02/08/2021");
        assertThat(textOf("#why")).contains("Monto de DIS01 el 02/08/2021, hora 7");

        click("#tab-flows");
        assertThat(table("tab-flows-grid").getItems())
                .isNotEmpty()
                .allMatch(each -> ((StatementLine) each).concept().service() == Service.RRO);
        click("#tab-balance");
        assertThat(textOf(".tab-pane")).contains("Servicios que cuadran\n8 de 8");
        click("#tab-trend");
        assertThat(table("tab-trend-grid").getItems())
                .extracting(each -> ((ServiceTotal) each).month().getMonthValue())
                .containsOnly(7, 8)
                .hasSize(16);
    }

    @Test
    void forcedGenerationLeadsFromACauseToItsHours() {
        open(Project.SMALL);
        visit("forced");
        clickCell("tab-causes-grid", 0, "sobrecosto_usd");
        ForcedTotal largest = (ForcedTotal) table("tab-causes-grid").getItems().get(0);
        keys(KeyCode.ENTER);
        ForcedHour selected =
                (ForcedHour) table("tab-forcedHours-grid").getFocusModel().getFocusedItem();
        assertThat(selected.unit().code()).isEqualTo(largest.unit());
        assertThat(textOf("#why")).contains("NCC-5 5.2", "max(0; Costo operativo − Precio nodal)");
    }

    @Test
    void aGeneratorSeesItsLossesTriesAnotherPriceAndExportsOnlyItsOwnFigures() throws IOException {
        open(Project.SMALL);
        visit("remuneration");
        choose("#tab-ownStatement-participant", "GEN01");
        assertThat(table("tab-ownStatement-grid").getItems())
                .extracting(each -> ((CheckedLine) each).line().amount().value())
                .contains(line("GEN01", Concept.RRO_PAYMENT).amount().value());
        click("#tab-losses");
        assertThat(table("tab-losses-grid").getItems())
                .extracting(each -> ((Loss) each).cause())
                .contains(LossCause.RRO_FAILURE);
        click("#tab-otherPrice");
        click("#curve-oneOffer");
        click("#other-price");
        write("caro\n", 0);
        assertThat(textOf("#other-price-hint")).contains("caro");
        interact(() -> lookup("#other-price").queryTextInputControl().setText("0"));
        click("#remuneration-simulate");
        PriceEffect pay = (PriceEffect) table("tab-otherPrice-grid").getItems().get(0);
        assertThat(pay.change().value()).isNegative();
        assertThat(pay.actual().value())
                .isEqualTo(line("GEN01", Concept.RRO_PAYMENT).amount().value());

        Path own = folder.resolve("mio.xlsx");
        willPick(own);
        click("#tab-otherPrice-remuneration-export");
        assertThat(cells(own))
                .contains("GEN01", Double.toString(pay.actual().value()))
                .doesNotContain(
                        "GEN02",
                        "remuneracion_simulada",
                        Double.toString(
                                line("GEN02", Concept.RRO_PAYMENT).amount().value()));
        Path each = folder.resolve("todos");
        willPick(each);
        click("#tab-otherPrice-remuneration-exportEach");
        assertThat(each.toFile().list())
                .hasSameSizeAs(results().participants())
                .contains("cotejo-2021-08-DIS01.xlsx", "cotejo-2021-08-_MER_.xlsx");
    }

    @Test
    void withOnlyAProgrammeThereIsNoStatementButEachPlantHasItsOwn() {
        click("#sample-programme");
        visit("settlement");
        assertThat(textOf(".tab-pane")).contains("No es la liquidación", "1 de 30 días");
        assertThat(marksIn("settlement-programmed")).isPositive();
        clickCell("tab-programmedPay-grid", 0, "total_usd");
        assertThat(textOf("#why")).contains("Pago programado", "No es la liquidación");
        visit("remuneration");
        click("#tab-ownStatement");
        choose(
                "#tab-ownStatement-participant",
                results().review().rro().payments().get(0).unit().owner().text());
        assertThat(table("tab-ownStatement-grid").getItems())
                .extracting(each -> ((CheckedLine) each).line().completeness())
                .containsOnly(Completeness.PARTIAL);
        clickCell("tab-ownStatement-grid", 0, "calculado_usd");
        assertThat(textOf("#why")).contains("los datos cubren 1 de los 30 días");
    }

    @Test
    void aLossOfTrackingIsRecordedAsAFailureAndThenCostsItsHour() {
        open(Project.SMALL);
        double before = ServiceTotal.of(results().review().settlements())
                .get(0)
                .received()
                .value();
        visit("control");
        click("#tab-tracking");
        clickCell("tab-tracking-grid", 1, "resultado");
        click("#tracking-record");
        assertThat(results().review().tracking()).isNotEmpty().noneMatch(AgcEvent::isProposed);
        assertThat(ServiceTotal.of(results().review().settlements())
                        .get(0)
                        .received()
                        .value())
                .isLessThan(before);
    }
}

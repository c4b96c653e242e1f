package cotejo.rules.merit;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Finding;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnergyMeritTest {
    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|tecnologia|potencia_maxima_mw|fpne",
                    "A|motor|103|1.02",
                    "B|hidro|51.5|",
                    "M|importacion|40|0.8");

    private List<MeritEntry> list(LocalDate day, Band band) {
        return market.on(day).merit().stream()
                .filter(entry -> entry.band() == band)
                .toList();
    }

    private List<Double> costs(LocalDate day, Band band) {
        return list(day, band).stream().map(entry -> entry.cost().value()).toList();
    }

    @Test
    @Verifies(Rule.ENERGY_MERIT)
    void ordersByCostOverLossFactorAndLeavesTheRegulatingReserve() {
        market.with(VariableCosts.SHEET, "unidad|cvg", "A|102", "B|120", "M|88");

        List<MeritEntry> list = list(DAY, Band.PEAK);

        assertThat(list).extracting(entry -> entry.unit().code().text()).containsExactly("A", "M", "B");
        assertThat(list.get(1).cost().value()).isCloseTo(110, EXACT);
        // 103 ÷ 1.03, then the import's 40 undivided, then 51.5 ÷ 1.03.
        assertThat(list.stream()
                        .mapToDouble(entry -> entry.runningTotal().value())
                        .toArray())
                .containsExactly(new double[] {100, 140, 190}, EXACT);
    }

    @Test
    void costsEqualAsDecimalsTieByCode() {
        // In binary, 1.122 ÷ 1.02 is just above 1.1.
        market.with(VariableCosts.SHEET, "unidad|cvg", "B|1.1", "A|1.122");

        assertThat(list(DAY, Band.PEAK))
                .extracting(entry -> entry.unit().code().text())
                .containsExactly("A", "B");
    }

    @Test
    void aDeclarationHoldsUntilTheNextOrThroughItsLastDay() {
        market.with(VariableCosts.SHEET, "unidad|desde|hasta|cvg", "B|2025-03-01||10", "B|2025-03-10|2025-03-11|20");

        assertThat(costs(LocalDate.of(2025, 2, 28), Band.PEAK)).isEmpty();
        assertThat(costs(DAY.minusDays(1), Band.PEAK)).containsExactly(10.0);
        assertThat(costs(DAY.plusDays(1), Band.PEAK)).containsExactly(20.0);
        assertThat(costs(DAY.plusDays(2), Band.PEAK)).isEmpty();
    }

    @Test
    void aBandsRowWinsUntilALaterRowForEveryBand() {
        market.with(
                        VariableCosts.SHEET,
                        "unidad|desde|banda|cvg",
                        "B|2025-03-01||10",
                        "B|2025-03-01|maxima|30",
                        "B|2025-03-11||12")
                .with(LossFactors.SHEET, "unidad|desde|banda|fpne", "B|2025-03-10|minima|0.5");

        assertThat(costs(DAY, Band.PEAK)).containsExactly(30.0);
        assertThat(costs(DAY, Band.MIDDLE)).containsExactly(10.0);
        assertThat(costs(DAY, Band.VALLEY)).containsExactly(20.0);
        assertThat(costs(DAY.plusDays(1), Band.PEAK)).containsExactly(12.0);
    }

    @Test
    void ownDataIsPreferredToTheProgrammesAndTheBasisIsStated() {
        market.with(VariableCosts.SHEET, "unidad|cvg", "B|10")
                .programmed(
                        VariableCosts.SHEET,
                        DAY,
                        "unidad|desde|hasta|cvg",
                        "B|2025-03-10|2025-03-10|99",
                        "M|2025-03-10|2025-03-10|80");

        assertThat(list(DAY, Band.PEAK))
                .extracting(entry -> entry.cost().value(), MeritEntry::basis)
                .containsExactly(tuple(10.0, Basis.OWN), tuple(100.0, Basis.PROGRAMME));
    }

    @Test
    void availablePowerReplacesTheMaximumEvenWhenItIsZero() {
        market.with(VariableCosts.SHEET, "unidad|cvg", "A|1").with(AvailablePower.SHEET, "unidad|mw", "A|0");

        assertThat(list(DAY, Band.PEAK).get(0).runningTotal().result()).contains(0.0);
    }

    @Test
    void anUnlistedUnitHasNoPositionAndHarmsNoOther() {
        market.with(VariableCosts.SHEET, "unidad|cvg", "0X|1", "B|10");

        assertThat(list(DAY, Band.PEAK))
                .extracting(MeritEntry::position, entry -> entry.runningTotal().isKnown())
                .containsExactly(tuple(1, true), tuple(null, false));
        assertThat(TestCase.findings(market.review(), "merito_incompleto"))
                .extracting(Finding::subject)
                .containsExactly("0X");
    }

    @Test
    void demandIsTheMeanAndTheHighestOfTheBandsHours() {
        market.demand(DAY, "D1", hour -> hour).demand(DAY, "D2", hour -> 100);

        BandDemand demand = market.review().demandIn(DAY, Band.PEAK).orElseThrow();

        assertThat(demand.mean().value()).isEqualTo(120.5);
        assertThat(demand.peak().value()).isEqualTo(122);
    }
}

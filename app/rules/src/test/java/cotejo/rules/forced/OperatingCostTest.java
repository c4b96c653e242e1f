package cotejo.rules.forced;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.Contracts;
import cotejo.rules.inputs.Efficiency;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.RenewableSupply;
import cotejo.rules.inputs.RraCalls;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Spills;
import cotejo.rules.inputs.TelemeteredEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.ForcedCause;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatingCostTest {
    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|tecnologia|potencia_maxima_mw|fpne|regulacion|costo_oym|contrato_existente|central",
                    "M|motor|40|0.9",
                    "OLD|motor|40||||si",
                    "DAM|hidro|90||anual|4",
                    "RUN|hidro|9|||7",
                    "POND|hidro|9||diaria",
                    "WIND|eolica|9|||12",
                    "P1|motor|9|||||P",
                    "P2|motor|9|||||P")
            .with(VariableCosts.SHEET, "unidad|cvg", "M|100", "OLD|100", "DAM|95", "RUN|9", "POND|3", "WIND|2", "P|80")
            .prices(DAY, 50);

    private ForcedHour forced(String unit, double energy) {
        return forced(unit, energy, "amm");
    }

    private ForcedHour forced(String unit, double energy, String cause) {
        market.hourly(Generation.SHEET, DAY, unit, hour -> energy)
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|5|" + unit + "|" + cause);
        return row(unit);
    }

    private ForcedHour row(String unit) {
        return market.review().forced().stream()
                .filter(each -> each.unit().code().text().equals(unit))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"4, 120", "10, 120", "15, 115", "20, 110", "30, 105", "40, 100", "44, 100"})
    @Verifies(Rule.THERMAL_COST)
    void theEfficiencyCurveIsLinearBetweenItsPointsAndFlatBeyond(double energy, double cost) {
        market.with(Efficiency.SHEET, "unidad|carga_pct|coeficiente", "M|25|1.2", "M|100|1", "M|50|1.1");
        assertThat(forced("M", energy).cost().value()).isCloseTo(cost, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"15, 290", "15.001, 260", "25, 260", "26, 240"})
    @Verifies(Rule.THERMAL_COST)
    void partLoadStepsReplaceTheCurve(double energy, double cost) {
        market.with(Efficiency.SHEET, "unidad|carga_pct|coeficiente", "M|25|1.2")
                .with(PartLoads.SHEET, "unidad|hasta_mw|cvg", "M||240", "M|25|260", "M|15|290");
        assertThat(forced("M", energy).cost().value()).isEqualTo(cost);
    }

    @Test
    void energyAboveEveryStepHasNoCost() {
        market.with(PartLoads.SHEET, "unidad|hasta_mw|cvg", "M|15|290");
        assertThat(forced("M", 16).overcost().whyUnknown().key()).isEqualTo("gap.aboveSteps");
        assertThat(findings(market.review(), "forzada_no_calculable")).hasSize(1);
    }

    @Test
    @Verifies(Rule.CONTRACT_COST)
    void anExistingContractCostsItsEnergyPrice() {
        assertThat(forced("OLD", 10).cost().value()).isEqualTo(100);
        assertThat(findings(market.review(), "forzada_sin_precio_contrato")).hasSize(1);
        market.with(Contracts.SHEET, "unidad|comprador|precio_energia", "OLD|D1|77", "M|D1|77");
        assertThat(row("OLD").cost().value()).isEqualTo(77);
        assertThat(forced("M", 10).cost().value()).isEqualTo(100);
    }

    @ParameterizedTest
    @CsvSource({"DAM, 04:00, 95", "DAM, 04:01, 4", "RUN, 04:00, 7", "POND, 04:00, 3"})
    @Verifies(Rule.HYDRO_COST)
    void hydroCostsItsUpkeepUnlessItIsAnAnnualReservoirThatDoesNotSpill(String unit, String spillEnds, double cost) {
        market.with(Spills.SHEET, "unidad|inicio|fin", "DAM|" + DAY + "T01:00|" + DAY + "T" + spillEnds);
        assertThat(forced(unit, 5).cost().value()).isEqualTo(cost);
    }

    @ParameterizedTest
    @CsvSource({"DAM, 100, 95", "DAM, 100.1, 3", "WIND, 100.1, 3", "M, 100.1, 100"})
    @Verifies(Rule.RENEWABLE_SURPLUS)
    void inARenewableSurplusAllRenewablesCostTheLowestHydroUpkeep(String unit, double supply, double cost) {
        market.demand(DAY, "D1", hour -> 100).hourly(RenewableSupply.SHEET, DAY, "", hour -> supply);
        assertThat(forced(unit, 5).cost().value()).isEqualTo(cost);
    }

    @Test
    @Verifies(Rule.RENEWABLE_COST)
    void otherRenewablesCostAtLeastTheirUpkeep() {
        assertThat(forced("WIND", 5).cost().value()).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"M, 10, 550", "M, -0.2, 0", "POND, 5, 0"})
    @Verifies(Rule.OVERCOST)
    void theOvercostIsNeverNegativeAndADeclaredHourIsListedWithoutOne(String unit, double energy, double overcost) {
        // (100 − 50 × 0.9) × 10.
        assertThat(forced(unit, energy).overcost().value()).isCloseTo(overcost, EXACT);
    }

    @Test
    @Verifies(Rule.WATER_RELEASE)
    void hydroRunForItsWaterIsNotForcedEvenWithRro() {
        market.with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|5|DAM|2|2");
        assertThat(forced("DAM", 50, "hidraulica").overcost().value()).isZero();
        assertThat(forced("M", 10, "hidraulica").overcost().isKnown()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"95, 1", "94.99, 0"})
    @Verifies(Rule.FORCED_SETS_NO_PRICE)
    void aForcedUnitThatSetsThePriceIsAFinding(double price, int count) {
        market.prices(DAY, price);
        forced("DAM", 50);
        assertThat(findings(market.review(), "forzada_fija_poe")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"costo_operativo, 105, 1", "cvg_sobre_poe, 105, 0", "cvg_sobre_poe, 99, 1", "costo_operativo, 112, 0"})
    @Verifies(Rule.FORCED_BY_RRO)
    void aUnitWithRroIsForcedWhenItCostsMoreThanItsNodalPrice(String reading, double price, int count) {
        market.parameter("forzada_criterio", reading)
                .prices(DAY, price)
                .hourly(Generation.SHEET, DAY, "M", hour -> 10)
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|5|M|2|2");
        assertThat(market.review().forced()).hasSize(count).allMatch(each -> each.cause() == ForcedCause.RESERVE);
    }

    @Test
    void aUnitWithRroAndNoCostIsNeitherForcedNorCleared() {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "X|motor|9")
                .hourly(Generation.SHEET, DAY, "X", hour -> 5)
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|5|X|2|2");
        assertThat(market.review().forced()).isEmpty();
        assertThat(findings(market.review(), "forzada_sin_decidir")).hasSize(1);
    }

    @Test
    @Verifies(Rule.FORCED_BY_RRA)
    void onlyTheHoursOfAFastReserveCallAreForced() {
        market.hourly(Generation.SHEET, DAY, "M", hour -> 10)
                .hourly(Generation.SHEET, DAY, "POND", hour -> 5)
                .with(
                        RraCalls.SHEET,
                        "unidad|inicio|fin",
                        "M|" + DAY + "T18:40|" + DAY + "T20:00",
                        "POND|" + DAY + "T18:40|" + DAY + "T20:00");
        assertThat(market.review().forced())
                .extracting(each -> each.unit().code() + "/" + each.hour().hour() + "/"
                        + each.overcost().value())
                .containsExactly("M/19/550.0", "M/20/550.0");
    }

    @Test
    @Verifies(Rule.METER_SPLIT)
    void aPlantsMeterIsSplitByTelemetry() {
        market.hourly(Generation.SHEET, DAY, "P", hour -> 12)
                .hourly(TelemeteredEnergy.SHEET, DAY, "P1", hour -> 5)
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|5|P1|amm");
        assertThat(row("P1").energy().whyUnknown().key()).isEqualTo("gap.telemetry");
        IntStream.range(0, 854)
                .forEach(sample -> market.with(
                        AgcTelemetry.SHEET,
                        "unidad|instante|potencia_mw",
                        "P2|" + DAY.atTime(4, 0).plusSeconds(4L * sample) + "|10"));
        assertThat(row("P1").energy().isKnown()).isFalse();
        market.with(AgcTelemetry.SHEET, "unidad|instante|potencia_mw", "P2|" + DAY + "T04:59:56|10");
        // 12 × 5 ÷ (5 + 10), at the plant's CVG of 80.
        assertThat(row("P1").energy().value()).isEqualTo(4);
        assertThat(row("P1").overcost().value()).isEqualTo(120);
    }

    @Test
    void aMissingHourOfGenerationIsAGapNotAZero() {
        market.hourly(Generation.SHEET, DAY, "M", hour -> hour == 5 ? Double.NaN : 10)
                .with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|5|M|amm", DAY + "|6|M|amm");
        assertThat(market.review().forced())
                .extracting(each -> each.overcost().isKnown())
                .containsExactly(false, true);
        assertThat(findings(market.review(), "generacion_con_huecos")).hasSize(1);
    }

    @Test
    @Verifies(Rule.HYDRO_COST)
    void aSpillingReservoirCostsItsUpkeepWhateverItsSteps() {
        market.with(PartLoads.SHEET, "unidad|hasta_mw|cvg", "DAM||120");
        assertThat(forced("DAM", 5).cost().value()).isEqualTo(120);
        market.with(Spills.SHEET, "unidad|inicio|fin", "DAM|" + DAY + "T01:00|" + DAY + "T09:00");
        assertThat(row("DAM").cost().value()).isEqualTo(4);
    }
}

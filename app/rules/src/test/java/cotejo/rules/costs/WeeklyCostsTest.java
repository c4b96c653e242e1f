package cotejo.rules.costs;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.CostData;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.text.Numerals;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeeklyCostsTest {
    private static TestCase engine() {
        return new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|combustible", "A|motor|10|búnker")
                .with(
                        CostFormulas.SHEET,
                        "unidad|combustible|formula",
                        "A|búnker|Consumo * precio_combustible * 1.1 + oym",
                        "A|diésel|consumo * precio_combustible")
                .with(
                        CostData.SHEET,
                        "unidad|variable|combustible|desde|valor",
                        "A|consumo|||2",
                        "A|oym|||5",
                        "A|precio_combustible|búnker|2025-02-02|50",
                        "A|precio_combustible|búnker|2025-03-16|60",
                        "A|precio_combustible|diésel|2025-03-02|90");
    }

    @Test
    @Verifies(Rule.COST_FORMULA)
    void eachFuelHasItsCostAndTheLastValueDeclaredHolds() {
        assertThat(engine().printed("costos_variables"))
                .contains(
                        "2025-02-23,A,diésel,,,,motor",
                        "2025-03-09,A,búnker,115,,,motor",
                        "2025-03-09,A,diésel,180,,,motor",
                        "2025-03-23,A,búnker,137,,,motor");
        assertThat(engine().kinds()).containsOnlyOnce("cvg_no_calculable");
        assertThat(engine().review().merit())
                .extracting(entry -> Numerals.plain(entry.cost().value()))
                .containsOnly("115");
    }

    @ParameterizedTest
    @CsvSource({"115.005, false", "115.01, true"})
    @Verifies(Rule.LIKE_COSTS)
    void aRegisteredCostPrevailsAndIsQuestionedIfItIsNotItsFormulas(double registered, boolean questioned) {
        TestCase market =
                engine().with(VariableCosts.SHEET, "unidad|desde|hasta|cvg", "A|2025-03-09|2025-03-15|" + registered);

        assertThat(market.kinds().contains("cvg_distinto")).isEqualTo(questioned);
        assertThat(market.review().merit().get(0).cost().value()).isEqualTo(registered);
    }

    @ParameterizedTest
    @CsvSource({"130, 0", "130.1, 1", "69.9, 1"})
    @Verifies(Rule.LIKE_COSTS)
    void aCostOverThirtyPercentFromTheMedianOfItsPeersIsQuestioned(double cost, int questions) {
        TestCase market = new TestCase();
        Map.of("A", cost, "B", 99.0, "C", 100.0, "D", 104.0)
                .forEach((unit, own) -> market.with(
                                Units.SHEET,
                                "codigo|tecnologia|potencia_maxima_mw|combustible",
                                unit + "|motor|10|búnker")
                        .with(VariableCosts.SHEET, "unidad|desde|cvg", unit + "|2025-01-01|" + own));

        assertThat(TestCase.findings(market.review(), "cvg_atipico")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-01, 2*consumo, false",
        "2024-05-02, 2*consumo, true",
        "2024-09-01, CONSUMO*precio_combustible, false"
    })
    @Verifies(Rule.FROZEN_METHOD)
    void aFormulaMayChangeOnlyWithTheSeasonalYear(String from, String formula, boolean questioned) {
        assertThat(engine().with(
                                CostFormulas.SHEET,
                                "unidad|combustible|desde|formula",
                                "A|diésel|" + from + "|" + formula)
                        .kinds()
                        .contains("formula_modificada"))
                .isEqualTo(questioned);
    }

    @ParameterizedTest
    @CsvSource({
        "'solar||6|', cumple",
        "'solar||6|4', no_cumple",
        "'solar|2022-01-01|6|4', cumple",
        "'solar|2022-01-01|6|3.9', no_cumple",
        "'geotermica||5|', cumple",
        "'eolica||5.9|', no_cumple"
    })
    @Verifies(Rule.YEARLY_DECLARATIONS)
    void aResourceNeedsItsYearsOnRecord(String unit, String result) {
        assertThat(new TestCase()
                        .with(
                                Units.SHEET,
                                "codigo|potencia_maxima_mw|tecnologia|desde|anios_registro|anios_medidos",
                                "A|5|" + unit)
                        .printed("declaraciones")
                        .get(0))
                .startsWith("A,anios_de_registro," + result);
    }

    @Test
    @Verifies(Rule.YEARLY_DECLARATIONS)
    void maintenanceNeedsItsWindowAndAHybridBothItsCosts() {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|potencia_maxima_mw|tecnologia|costo_oym", "G|5|gha|2")
                .with(Storages.SHEET, "unidad|energia_mwh|potencia_mw|eficiencia_pct", "G|4|2|90")
                .with(
                        MajorMaintenance.SHEET,
                        "unidad|desde|dias|causa|inicio_mas_temprano|inicio_mas_tardio",
                        "A|2024-06-10|5|x|2024-06-10|2024-06-10",
                        "B|2024-06-11|5|x|2024-06-01|2024-06-10");

        assertThat(market.printed("declaraciones"))
                .extracting(line -> line.split(",", -1)[2])
                .containsExactly("no_cumple", "cumple", "no_cumple");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-12|2025-03-12|", "2025-03-09|2025-03-15|maxima"})
    @Verifies(Rule.LIKE_COSTS)
    void everyDayAndBandIsHeldToTheFormula(String when) {
        assertThat(engine().with(VariableCosts.SHEET, "unidad|desde|hasta|banda|cvg", "A|" + when + "|140")
                        .kinds())
                .contains("cvg_distinto");
    }

    @Test
    @Verifies(Rule.COST_FORMULA)
    void aFormulaThatNamesNoFuelUsesItsUnits() {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|combustible", "A|motor|10|búnker")
                .with(CostFormulas.SHEET, "unidad|formula", "A|2 * precio_combustible")
                .with(
                        CostData.SHEET,
                        "unidad|variable|combustible|desde|valor",
                        "A|precio_combustible|búnker|2025-02-02|50");
        assertThat(market.review().merit())
                .extracting(entry -> entry.cost().value())
                .containsOnly(100.0);
    }
}

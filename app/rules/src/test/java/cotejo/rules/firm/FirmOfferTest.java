package cotejo.rules.firm;

import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Stages;
import cotejo.rules.inputs.Units;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirmOfferTest {
    private static final String UNITS =
            "codigo|tecnologia|potencia_maxima_mw|coefdisp|regulacion|energia_firme_mwh|potencia_renovable_mw|oferta_firme_mw|certificado|central";
    private static final String PRODUCTION = "serie|etapa|unidad|mwh";

    /** DRY has ten days: 240 hours, 40 of them in the peak band. */
    private final TestCase market = new TestCase()
            .with(
                    Stages.SHEET,
                    "etapa|desde|hasta|demanda_mwh",
                    "DRY|2025-04-01|2025-04-10|50000",
                    "LATER|2025-05-01|2025-05-31|999999");

    private FirmOffer first() {
        return market.review().firm().offers().get(0);
    }

    /** Plant A produces 1,000 MWh more in each series; plant B, in the first three, 1,500, 0 and 1,500. */
    private void series(int count) {
        for (int series = 1; series <= count; series++) {
            market.with(
                    HydroProduction.SHEET,
                    PRODUCTION,
                    series + "|DRY|A|" + series * 1000,
                    series + "|DRY|B|" + (series == 2 ? 0 : 1500));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "motor|100|0.9, 90, AVAILABILITY", "turbina_vapor|100|0.9|||40, 36, RENEWABLE_FUEL",
                "turbina_gas|100|0.9|||||no, 0, NO_CERTIFICATE",
        "geotermica|100|0.9||12000, 50, ENERGY", "eolica|100|0.9||24000, 90, AVAILABILITY",
                "hidro|100|0.9||2400, 10, ENERGY",
        "hidro|100|0.9|diaria|2400, 60, ENERGY", "hidro|100|0.9|anual|4800, 90, AVAILABILITY",
                "solar|100|0.9||||3, 3, DECLARED"
    })
    @Verifies(Rule.FIRM_OFFER)
    void eachTechnologyHasItsFormula(String unit, double expected, FirmLimit limit) {
        market.with(Units.SHEET, UNITS, "A|" + unit);

        assertThat(first().offer().value()).isCloseTo(expected, EXACT);
        assertThat(first().limit()).isEqualTo(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solar|100", "gha|100", "importacion|100", "eolica|100", "hidro|100"})
    void withoutItsInputAnOfferIsNotComputable(String unit) {
        market.with(Units.SHEET, UNITS, "A|" + unit);

        assertThat(first().offer().result()).isEmpty();
        assertThat(TestCase.findings(market.review(), "oferta_firme_no_calculable"))
                .hasSize(1);
    }

    @Test
    void theRowInForceOnTheFirstOfMayCounts() {
        market.with(
                Units.SHEET,
                "codigo|desde|tecnologia|potencia_maxima_mw",
                "A|2024-05-01|motor|10",
                "A|2024-05-02|motor|20",
                "B|2024-09-01|motor|30",
                "B|2024-10-01|motor|40");

        assertThat(market.review().firm().offers())
                .extracting(offer -> offer.offer().value())
                .containsExactly(10.0, 30.0);
    }

    @Test
    @Verifies(Rule.FIRM_ENERGY)
    void theCriticalStageHasTheHighestDemandLessMeanHydro() {
        market.with(Units.SHEET, UNITS, "A|hidro|100")
                .with(Stages.SHEET, "etapa|desde|hasta|demanda_mwh", "WET|2024-09-01|2024-09-20|60000")
                .with(
                        HydroProduction.SHEET,
                        PRODUCTION,
                        "1|DRY|A|2400",
                        "2|DRY|A|4800",
                        "1|WET|A|4800",
                        "2|WET|A|30000");

        // 50,000 − 3,600 against 60,000 − 17,400.
        assertThat(first().offer().value()).isCloseTo(2400.0 / 240, EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "3, serie_comun, 2000",
        "19, serie_comun, 2000",
        "29, serie_comun, 1500",
        "39, serie_comun, 1000",
        "3, serie_propia, 1000",
        "29, serie_propia, 1500",
        "49, serie_propia, 2500"
    })
    @Verifies(Rule.FIRM_ENERGY)
    void firmEnergyIsAtTheWeibullRankOfTheDriestSeries(int count, String reading, double expected) {
        // By total production the order is series 2, 1, 3, 4…; 29 series give rank 1.5.
        market.with(Units.SHEET, UNITS, "A|hidro|100", "B|hidro|100").parameter("energia_firme_serie", reading);
        series(count);

        assertThat(first().firmEnergy().energy().value()).isCloseTo(expected, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"2, true", "18, true", "19, false", "29, false"})
    void underNineteenSeriesCannotShowNinetyFivePercent(int count, boolean warned) {
        market.with(Units.SHEET, UNITS, "A|hidro|100", "B|hidro|100");
        series(count);

        assertThat(first().firmEnergy().tooFewSeries().isPresent()).isEqualTo(warned);
    }

    @Test
    void aPlantsProductionIsSplitByMaximumPower() {
        market.with(Units.SHEET, UNITS, "P1|hidro|30|||||||P", "P2|hidro|10|||||||P")
                .with(HydroProduction.SHEET, PRODUCTION, "1|DRY|P|4800");

        assertThat(market.review().firm().offers())
                .extracting(offer -> offer.offer().value())
                .containsExactly(15.0, 5.0);
    }

    @Test
    void aMissingProductionIsNotZero() {
        market.with(Units.SHEET, UNITS, "A|hidro|100", "B|hidro|100")
                .with(HydroProduction.SHEET, PRODUCTION, "1|DRY|A|100", "1|DRY|B|100", "2|DRY|A|150");

        assertThat(first().offer().whyUnknown().key()).isEqualTo("gap.production");
    }

    @ParameterizedTest
    @CsvSource({"2008, 84.6", "2012, 63", "2017, 36", "2018, 40"})
    @Verifies(Rule.FIRM_OFFER)
    void regulatedHydroOf2008IsPhasedInOverTenYears(int year, double expected) {
        // PHMR = 1,600 ÷ 40 = 40 MW; in year n, (100 − 0.1 n × 60) × 0.9.
        market.with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|coefdisp|regulacion|energia_firme_mwh|operaba_en_2008",
                        "A|hidro|100|0.9|diaria|1600|si")
                .with(Stages.SHEET, "etapa|desde|hasta|demanda_mwh", "S|" + year + "-06-01|" + year + "-06-10|1");

        assertThat(market.on(LocalDate.of(year, 7, 1))
                        .firm()
                        .offers()
                        .get(0)
                        .offer()
                        .value())
                .isCloseTo(expected, EXACT);
    }
}

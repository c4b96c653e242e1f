package cotejo.rules.longterm;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.CostData;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.FuelIndices;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    private static Study study(TestCase market) throws Refusal {
        return market.month().longTerm().study();
    }

    private static Run.Week week(TestCase market, RunKind run, int stage) throws Refusal {
        return study(market).runs().get(run).weeks().get(stage - 1);
    }

    @Test
    @Verifies(Rule.EFFICIENT_STUDY)
    void theEfficientRunsHaveNoOutagesNoUnitWithoutFirmOfferAndTheLargestYearsExports() throws Refusal {
        TestCase market = YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|coefdisp|certificado",
                        "A|motor|100|0.9|",
                        "C|turbina_gas|40||no")
                .with(MajorMaintenance.SHEET, "unidad|desde|dias|afectada_mw", "A|2024-05-08|2|35")
                .with(
                        RegionalExports.SHEET,
                        "semana|semanal_mwh|diaria_mwh",
                        "2022-05-01|840|1680",
                        "2023-04-30|5000|1679");

        assertThat(week(market, RunKind.PROGRAMME, 1).offers())
                .extracting(Run.Offer::power)
                .containsExactly(90.0, 30.0, 40.0);
        assertThat(week(market, RunKind.WEEKLY_EXPORTS, 1).offers())
                .extracting(Run.Offer::power)
                .containsExactly(100.0, 30.0);
        // 35 MW for two days of seven, in both years.
        assertThat(week(market, RunKind.WEEKLY_EXPORTS, 54).offers().get(0).power())
                .isCloseTo(90, EXACT);
        assertThat(week(market, RunKind.WEEKLY_EXPORTS, 1).blocks().get(0).demand())
                .isCloseTo(105, EXACT);
        assertThat(week(market, RunKind.DAILY_EXPORTS, 53).blocks().get(0).demand())
                .isCloseTo(120, EXACT);
    }

    @Test
    @Verifies(Rule.FIRM_ENERGY)
    void theRunThatGivesFirmEnergyHasNoMajorMaintenanceEvenForANewcomer() throws Refusal {
        TestCase market = YearCase.of(100)
                .with(Units.SHEET, "codigo|desde|tecnologia|potencia_maxima_mw", "N|2024-10-01|hidro|8")
                .with(HydroPlants.SHEET, "unidad|cuenca|caudal_diseno", "N|R|8")
                .with(MajorMaintenance.SHEET, "unidad|desde|dias", "H|2024-05-01|7", "N|2024-05-01|7");

        assertThat(week(market, RunKind.PROGRAMME, 1).hydroPower()).containsExactly(50.0);
        assertThat(week(market, RunKind.LATE_PROGRAMME, 1).hydroPower()).containsExactly(50.0, 8.0);
        assertThat(week(market, RunKind.LATE_WEEKLY, 1).hydroPower()).containsExactly(0.0, 0.0);
    }

    @ParameterizedTest
    @CsvSource({"sin_descontar, 103", "descontada, 100"})
    @Verifies(Rule.EFFICIENT_STUDY)
    void powersLeaveTheRegulatingReserveOnlyWhenAskedAndAnImportIsItsContract(String reading, double power)
            throws Refusal {
        TestCase market = YearCase.of(100)
                .parameter("rrr_porcentaje", "3")
                .parameter("lp_reserva_regulante", reading)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|oferta_firme_mw",
                        "A|motor|103|",
                        "C|importacion|120|10");
        List<Run.Offer> offers = week(market, RunKind.WEEKLY_EXPORTS, 1).offers();

        assertThat(offers.get(0).power()).isCloseTo(power, EXACT);
        assertThat(offers.get(2).power()).isEqualTo(10);
    }

    @Test
    @Verifies(Rule.EFFICIENT_STUDY)
    void aUnitWhoseFirmOfferComesToNothingIsLeftOut() throws Refusal {
        TestCase market = YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw|coefdisp|potencia_renovable_mw|energia_firme_mwh",
                        "A|motor|100|0||",
                        "B|turbina_vapor|30||0|",
                        "H|hidro|50|||0");
        Run.Week week = week(market, RunKind.WEEKLY_EXPORTS, 1);

        assertThat(week.offers()).extracting(offer -> offer.code().text()).containsExactly("C");
        assertThat(week.hydroPower()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2024-01-15, 4, 0", "2024-01-16, 3, 1"})
    @Verifies(Rule.MID_YEAR)
    void theYearlyRunsTakeTheUnitsOfTheFilingAndEachLaterEntryHasItsOwn(String entry, int atFiling, int interim)
            throws Refusal {
        TestCase market = YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|desde|tecnologia|potencia_maxima_mw",
                        "M|" + entry + "|motor|5",
                        "N|2025-04-01|motor|5")
                .with(VariableCosts.SHEET, "unidad|cvg", "M|20", "N|20");

        assertThat(week(market, RunKind.WEEKLY_EXPORTS, 1).offers()).hasSize(atFiling);
        assertThat(study(market).interim().values())
                .hasSize(interim)
                .allMatch(pair ->
                        pair.get(RunKind.LATE_WEEKLY).weeks().get(0).offers().size() == 4);
        assertThat(week(market, RunKind.LATE_WEEKLY, 1).offers()).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"2023-07-01, 2023-07-01, 60", "2024-03-01, 2024-03-01, 50", "2024-10-01, 2024-10-10, 50"})
    @Verifies({Rule.EFFICIENT_COST, Rule.MID_YEAR})
    void aUnitThatChangesItsFuelLeavesTheOldOnesCostBehind(String change, String declared, double atFiling)
            throws Refusal {
        TestCase market = YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|desde|tecnologia|potencia_maxima_mw|combustible",
                        "A||motor|100|bunker",
                        "A|" + change + "|motor|100|gas")
                .with(VariableCosts.SHEET, "unidad|desde|cvg", "A|" + declared + "|60");
        ProjectedCost cost =
                market.month().longTerm().costsIn(market.month().span()).get(0);

        assertThat(cost.costs().forEfficientOffer(cost.unit(), cost.month()).value())
                .isCloseTo(60, EXACT);
        assertThat(cost.costs().forProgramme(cost.unit(), DAY).value()).isCloseTo(60, EXACT);
        assertThat(week(market, RunKind.WEEKLY_EXPORTS, 1).offers().get(0).cost())
                .isCloseTo(atFiling, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"anual, SEASON", "mensual, WEEK"})
    @Verifies(Rule.LONG_TERM)
    void onlyAnAnnualReservoirCarriesWaterFromWeekToWeek(String regulation, Run.Holding holding) throws Refusal {
        TestCase market = YearCase.of(100)
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|regulacion|potencia_maxima_mw|costo_oym",
                        "H|hidro|" + regulation + "|50|0");

        assertThat(study(market).runs().get(RunKind.PROGRAMME).hydro().get(0).holding())
                .isEqualTo(holding);
    }

    @ParameterizedTest
    @CsvSource({"18, 50", "19, 19"})
    @Verifies(Rule.HYDROLOGIES)
    void nineteenYearsOnRecordSetFirmEnergyByThemselves(int years, int decisive) throws Refusal {
        TestCase market = YearCase.of(100).parameter("lp_series", "50");
        IntStream.range(2022 - years, 2020)
                .forEach(year -> IntStream.rangeClosed(1, 52)
                        .forEach(week -> market.with(
                                RiverFlows.SHEET,
                                "cuenca|anio|numero_semana|caudal",
                                "R|" + year + "|" + week + "|10")));

        assertThat(study(market).hydrologies().decisive()).isEqualTo(decisive);
    }

    @ParameterizedTest
    @CsvSource({"2, 4.303", "5, 2.571", "9, 2.262", "199, 1.972"})
    void aSamplesMarginIsStudents(int freedom, double tabled) {
        assertThat(Student.bound95(freedom)).isCloseTo(tabled, within(0.0011));
    }

    @Test
    @Verifies({Rule.EFFICIENT_COST, Rule.PROGRAMME_COST})
    void onlyTheFuelOfAFormulaFollowsItsIndex() {
        TestCase market = YearCase.of(100)
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|combustible", "A|motor|100|Búnker")
                .with(CostFormulas.SHEET, "unidad|formula", "A|2 * precio_combustible + 5")
                .with(
                        CostData.SHEET,
                        "unidad|variable|desde|valor",
                        "A|precio_combustible|2023-01-01|30",
                        "A|precio_combustible|2023-12-31|83")
                .with(
                        FuelIndices.SHEET,
                        "combustible|mes|indice",
                        "bunker|2023-03|50",
                        "bunker|2023-12|100",
                        "bunker|2025-03|150");
        ProjectedCost cost =
                market.month().longTerm().costsIn(market.month().span()).get(0);

        // 52 Sundays at 30 and one at 83 give 31; × 150 ÷ 100. The programme moves March 2023's 30 by 150 ÷ 50.
        assertThat(cost.costs().forEfficientOffer(cost.unit(), cost.month()).value())
                .isCloseTo(2 * 46.5 + 5, EXACT);
        assertThat(cost.costs().forProgramme(cost.unit(), DAY).value()).isCloseTo(2 * 90 + 5, EXACT);
        assertThat(cost.costs()
                        .forEfficientOffer(cost.unit(), cost.month().plusMonths(1))
                        .isKnown())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2023-10-15, 75", "2023-10-14, 50"})
    @Verifies(Rule.EFFICIENT_COST)
    void anImportFollowsOnlyAForecastOfTheLastThreeMonths(String published, double expected) {
        Review review = YearCase.of(100)
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|combustible", "A|importacion|100|vecino")
                .with(
                        FuelIndices.SHEET,
                        "combustible|mes|indice|fecha_publicacion",
                        "vecino|2023-12|100|",
                        "vecino|2025-03|150|" + published)
                .month();
        ProjectedCost cost = review.longTerm().costsIn(review.span()).get(0);

        assertThat(cost.costs().forEfficientOffer(cost.unit(), cost.month()).value())
                .isCloseTo(expected, EXACT);
    }

    @Test
    @Verifies(Rule.LOAD_BLOCKS)
    void aCoarseCurveIsAFindingAndOneThatMissesHoursIsRefused() {
        TestCase market = YearCase.of(100)
                .with(
                        LoadBlocks.SHEET,
                        "anio|numero_semana|bloque|horas|mw|banda",
                        "2024|7|1|1|130|maxima",
                        "2024|7|2|27|120|maxima",
                        "2024|7|3|40|110|media",
                        "2024|7|4|44|90|media",
                        "2024|7|5|56|70|minima");
        assertThat(findings(market.month(), "bloques_fuera_de_norma").get(0).times())
                .isEqualTo(51);

        market.with(LoadBlocks.SHEET, "anio|numero_semana|bloque|horas|mw|banda", "2024|7|5|55|70|minima")
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "S|solar|5", "R|hidro|5");
        assertThat(catchThrowableOfType(Refusal.class, () -> study(market)).problems())
                .extracting(Problem::code)
                .containsExactlyInAnyOrder("gap.blockHours", "gap.renewableProfile", "gap.basin");
    }

    @Test
    @Verifies(Rule.HYDROLOGIES)
    void syntheticSeriesFollowThoseOnRecordAndKeepTheirMeanAndTheirDroughts() throws Refusal {
        TestCase market = YearCase.of(100).parameter("lp_series", "200");
        Random noise = new Random(5);
        IntStream.range(2012, 2022)
                .forEach(year -> IntStream.rangeClosed(1, 52)
                        .forEach(week -> market.with(
                                RiverFlows.SHEET,
                                "cuenca|anio|numero_semana|caudal",
                                "R|" + year + "|" + week + "|"
                                        + (year % 2 == 0 ? 10 : 20)
                                                * (week > 26 ? 1 : 3)
                                                * (0.9 + 0.2 * noise.nextDouble()))));
        Hydrologies series = study(market).hydrologies();
        double[][][] flows = series.flows(104);
        DoubleSummaryStatistics yearly = Stream.of(flows)
                .skip(10)
                .mapToDouble(own -> Stream.of(own)
                        .limit(52)
                        .mapToDouble(week -> week[0])
                        .average()
                        .orElseThrow())
                .summaryStatistics();

        assertThat(series.names().subList(9, 11)).containsExactly("2021", "S1");
        assertThat(flows[9][52][0]).isEqualTo(flows[0][0][0]);
        assertThat(yearly.getAverage()).isCloseTo(30, withinPercentage(6));
        assertThat(yearly.getMin()).isCloseTo(20, withinPercentage(10));
        assertThat(study(market).hydrologies().flows(104)).isDeepEqualTo(flows);
    }

    @Test
    void theHashMovesWithWhatTheModelSeesAndWithNothingElse() throws Refusal {
        TestCase market = YearCase.of(100);
        String hash = study(market).hash();
        Collections.shuffle(market.rows(), new Random(1));

        assertThat(study(market.with(VariableCosts.SHEET, "unidad|desde|cvg", "A|2025-03-02|70"))
                        .hash())
                .isEqualTo(hash);
        assertThat(study(market.with(VariableCosts.SHEET, "unidad|desde|cvg", "A|2023-03-02|70"))
                        .hash())
                .isNotEqualTo(hash);
    }
}

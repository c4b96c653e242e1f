package cotejo.rules.demand;

import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.DeclaredDemand;
import cotejo.rules.inputs.DemandHistory;
import cotejo.rules.inputs.PeakDay;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.review.Review;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmDemandsTest {
    /** Seasonal year 2024, whose peak falls in 2025. */
    private static TestCase market() {
        return new TestCase().with(ProjectedPeak.SHEET, "anio|fecha|kw", "2024|2025-03-19|900");
    }

    /** Its records end in 2023. */
    private static TestCase with(TestCase market, String consumer, double... records) {
        IntStream.range(0, records.length)
                .forEach(index -> market.with(
                        DemandHistory.SHEET,
                        "participante|anio|kw",
                        consumer + "|" + (2024 - records.length + index) + "|" + records[index]));
        return market;
    }

    private static TestCase growing(TestCase market, String consumer, double rate) {
        return with(market, consumer, 100, 100 * (1 + rate), 100 * (1 + rate) * (1 + rate));
    }

    private static double[] rates(TestCase market) {
        return market.review().firmDemands().stream()
                .mapToDouble(each -> each.rate().value())
                .toArray();
    }

    @Test
    @Verifies(Rule.DEMAND_GROWTH)
    void theSlopeIsDrawnHalfItsErrorTowardsZeroAndNoFurther() {
        // Logarithms of 0, 0.3 and 0.3: a slope of 0.15, residuals of −0.05, 0.1 and −0.05, and an error of √(0.015 ÷
        // 2).
        double level = Math.exp(0.3);

        assertThat(rates(with(market(), "A", 1, level, level))[0])
                .isCloseTo(Math.exp(0.15 - Math.sqrt(0.0075) / 2) - 1, EXACT);
        assertThat(rates(with(market(), "A", level, 1, 1))[0])
                .isCloseTo(Math.exp(-0.15 + Math.sqrt(0.0075) / 2) - 1, EXACT);
        assertThat(rates(with(market(), "A", 100, 150, 101))[0]).isZero();
    }

    @ParameterizedTest
    @CsvSource({"solo_promedio, -0.03", "menos_desviacion, -0.0441421356237"})
    @Verifies(Rule.DEMAND_GROWTH)
    void moderateRatesSetTheLimitsOfAll(String reading, double lower) {
        TestCase market = market().parameter("demanda_limite_inferior", reading);
        double[] own = {0.02, 0.04, 0.06, 0.1, -0.02, -0.04, -0.2};
        IntStream.range(0, own.length).forEach(index -> growing(market, "C" + index, own[index]));

        // A mean of 4 % and a deviation of 2 % above; the last has two records, and is limited but sets no limit.
        assertThat(rates(with(market, "D", 100, 109)))
                .containsExactly(
                        new double[] {0.02, 0.04, 0.06, 0.06, -0.02, Math.max(-0.04, lower), lower, 0.06}, EXACT);
    }

    @Test
    @Verifies(Rule.DEMAND_GROWTH)
    void theProjectionStartsFromTheHigherOfTheLastRecordAndTheMeanOfThree() {
        assertThat(growing(market(), "A", -0.05)
                        .with(DemandHistory.SHEET, "participante|anio|kw", "A|2018|7", "A|2024|7")
                        .review()
                        .firmDemands()
                        .get(0)
                        .projected()
                        .value())
                .isCloseTo((100 + 95 + 90.25) / 3 * 0.95 * 0.95, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"105, false", "105.01, true", "98, false", "97.99, true"})
    @Verifies(Rule.DEMAND_CHECK)
    void aDeclarationOutsideItsBandNeedsClarifying(double declared, boolean expected) {
        Review review = with(market(), "A", 100, 100)
                .with(DeclaredDemand.SHEET, "participante|anio|kw", "A|2024|" + declared)
                .review();

        assertThat(review.firmDemands().get(0).needsClarifying()).isEqualTo(expected);
        assertThat(findings(review, "demanda_por_aclarar")).hasSize(expected ? 1 : 0);
    }

    @Test
    @Verifies(Rule.FIRM_DEMAND)
    void thePeakIsSharedByDeclarationsOrElseProjections() {
        TestCase market =
                with(market(), "A", 100, 100).with(DeclaredDemand.SHEET, "participante|anio|kw", "B|2024|200");

        assertThat(market.review().firmDemands())
                .extracting(each -> each.firm().value())
                .containsExactly(300.0, 600.0);
        assertThat(with(market, "C", 50).review().firmDemands())
                .noneMatch(each -> each.firm().isKnown());
    }

    @Property(seed = "1")
    void firmDemandsAddUpToThePeak(@ForAll long seed) {
        Random random = new Random(seed);
        TestCase market = market();
        IntStream.range(0, 6)
                .forEach(index -> with(
                        market,
                        "C" + index,
                        random.doubles(2 + random.nextInt(4), 80, 120).toArray()));

        assertThat(market.review().firmDemands().stream()
                        .mapToDouble(each -> each.firm().value())
                        .sum())
                .isCloseTo(900, EXACT);
    }

    private static TestCase twoConsumers(String peak) {
        return new TestCase()
                .with(ProjectedPeak.SHEET, "anio|fecha|kw", "2024|2025-03-19|" + peak)
                .with(DeclaredDemand.SHEET, "participante|anio|kw", "A|2024|60000", "B|2024|40000");
    }

    @ParameterizedTest
    @CsvSource({"'', 64800, 0", "108500, 65100, 0", "110000, 66000, 1"})
    @Verifies(Rule.PROJECTED_PEAK)
    void thePeakIsItsGenerationWithBothReservesUnlessItIsGiven(String given, double firm, int questions) {
        Review review = twoConsumers(given)
                .with(PeakDay.SHEET, "anio|hora|generacion_mw|rro_subir_pct", "2024|19|100|5", "2024|12|95|20")
                .month();

        assertThat(review.firmDemands().get(0).firm().value()).isCloseTo(firm, within(1e-6));
        assertThat(TestCase.findings(review, "dmp_distinta")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({"5000, 0", "5001, 1"})
    @Verifies(Rule.NEW_DEMAND)
    void aNewcomerTakesTheOthersRatioAndMovesNoneOfThem(int declared, int questions) {
        Review review = twoConsumers("200000")
                .with(DeclaredDemand.SHEET, "participante|anio|kw|ingreso", "N|2024|" + declared + "|2024-09-01")
                .month();

        assertThat(review.firmDemands())
                .extracting(each -> each.firm().value())
                .containsExactly(120_000.0, 80_000.0, 2.0 * declared);
        assertThat(TestCase.findings(review, "demanda_nueva_grande")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({"2023-12-15T23:59, 60000", "2023-12-16T00:00, 20000"})
    @Verifies(Rule.DEMAND_CHECK)
    void aLateDeclarationGivesWayToTheProjection(String submitted, double firm) {
        Review review = twoConsumers("100000")
                .with(DemandHistory.SHEET, "participante|anio|kw", "A|2022|10000", "A|2023|10000")
                .with(DeclaredDemand.SHEET, "participante|anio|kw|presentada", "A|2024|60000|" + submitted)
                .month();

        assertThat(review.firmDemands().get(0).firm().value()).isCloseTo(firm, within(1e-6));
    }
}

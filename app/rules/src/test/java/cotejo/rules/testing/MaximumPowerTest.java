package cotejo.rules.testing;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Capability;
import cotejo.rules.inputs.HydroPlants;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaximumPowerTest {
    private static final LocalDateTime START = DAY.atTime(8, 0);

    private static TestCase unit(String technology, String regulation) {
        return new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|regulacion|potencia_maxima_mw",
                        "A|" + technology + "|" + regulation + "|20");
    }

    /** At 20 MW throughout. {@code more} are the reactive energy and the mark of voltage. */
    private static TestCase tested(
            TestCase market, LocalDateTime start, int minutes, String causeAndLimit, String more) {
        IntStream.rangeClosed(1, minutes / 15)
                .forEach(quarter -> market.with(
                        TestReadings.SHEET,
                        "unidad|fin_intervalo|kwh|kvarh|limite_tension",
                        "A|" + start.plusMinutes(15L * quarter) + "|5000|" + more));
        return market.with(
                PowerTests.SHEET,
                "unidad|inicio|fin|causa|pic_mw",
                "A|" + start + "|" + start.plusMinutes(minutes) + "|" + causeAndLimit);
    }

    @ParameterizedTest
    @CsvSource({
        "motor, '', 1500, '|', true, 20",
        "motor, '', 1440, '|18', true, 18",
        "motor, '', 1200, 'ajena|', true, 20",
        "motor, '', 1260, 'propia|', true, 17.5",
        "motor, '', 1152, 'propia|', true, 15.833333333333",
        "motor, '', 1151, 'ajena|', false,",
        "motor, '', 1200, '|', true,",
        "hidro, semanal, 360, '|', true, 20",
        "hidro, semanal, 240, 'ajena|', false,",
        "hidro, diaria, 240, '|', true, 20"
    })
    @Verifies(Rule.POWER_TEST)
    void itsLengthAndWhoCutItShortDecideThePower(
            String technology, String regulation, int minutes, String causeAndLimit, boolean valid, Double power) {
        PowerTest test = tested(unit(technology, regulation), START, minutes, causeAndLimit, "|")
                .month()
                .powerTests()
                .get(0);

        assertThat(test.isValid()).isEqualTo(valid);
        assertThat(test.power().result().orElse(-1.0)).isCloseTo(power == null ? -1 : power, EXACT);
    }

    @Test
    @Verifies(Rule.POWER_TEST)
    void aSecondOwnTripCountsTwiceAgainstTheUnitAndAThirdBeginsAnew() {
        TestCase market = unit("motor", "");
        List.of(-20, 0, 5).forEach(days -> tested(market, START.plusDays(days), 720, "propia|", "|"));

        // 240 MWh ÷ 24 h × 12 ÷ 24; the first, in February, is not of the period.
        assertThat(market.month().powerTests())
                .extracting(test -> test.power().result())
                .containsExactly(Optional.of(5.0), Optional.empty());
        assertThat(findings(market.month(), "prueba_bajo_declarada")).hasSize(1);
    }

    @Test
    void aMissingReadingIsNotTakenForZero() {
        TestCase market = tested(unit("hidro", ""), START, 240, "|", "|");
        market.rows().remove(5);

        assertThat(market.month().powerTests().get(0).power().isKnown()).isFalse();
        assertThat(findings(market.month(), "prueba_no_calculable")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'3750|si', 23, 0", "'3750|no',, 1", "'1643|si',, 0"})
    @Verifies(Rule.POWER_TEST_FACTOR)
    void aVoltageLimitedTestIsCorrectedByTheCurve(String more, Double corrected, int questions) {
        // 5,000 kWh with 3,750 kvarh is a factor of 0.8, at which the curve gives 20; at 0.95 it gives 23.
        Review review = tested(unit("hidro", ""), START, 240, "|", more)
                .with(Capability.SHEET, "unidad|factor_potencia|potencia_mw", "A|0.8|20", "A|1|24")
                .month();

        assertThat(review.powerTests().get(0).corrected().result().orElse(-1.0))
                .isCloseTo(corrected == null ? -1 : corrected, EXACT);
        assertThat(findings(review, "prueba_otro_factor")).hasSize(questions);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1"})
    @Verifies(Rule.POWER_TEST_PERIOD)
    void aTestIsOverdueAfterThreeYears(int daysMore, int overdue) {
        assertThat(findings(
                        tested(unit("hidro", ""), START.minusYears(3).minusDays(daysMore), 240, "|", "|")
                                .review(),
                        "prueba_vencida"))
                .hasSize(overdue);
    }

    @ParameterizedTest
    @CsvSource({"'', 8, true", "'', 7.9, false", "2025-03-10, 7.9, true", "2025-03-09, 7.9, false"})
    @Verifies(Rule.TEST_FLOW)
    void onlyANewPlantsFirstTestCountsWithoutTheDesignFlow(String entry, double flow, boolean valid) {
        assertThat(withFlow(river(entry), START, flow)
                        .month()
                        .powerTests()
                        .get(0)
                        .isValid())
                .isEqualTo(valid);
    }

    @Test
    @Verifies(Rule.TEST_FLOW)
    void thatTestMustBeRepeatedWithinAYearAndThenGivesWay() {
        TestCase market = withFlow(river("2024-03-05"), START.minusYears(1).minusDays(6), 5);
        assertThat(findings(market.review(), "prueba_por_repetir")).hasSize(1);

        Review retested = withFlow(market, START, 8).review();
        assertThat(findings(retested, "prueba_por_repetir")).isEmpty();
        assertThat(retested.capacity().datedOffers())
                .extracting(
                        each -> each.offer().unit().figure(Units.MAXIMUM_POWER).value())
                .containsExactly(20.0);
    }

    @Test
    void aTestPutOffTooLongOrOnAnotherFuelOrLackingBeforeEntryIsAFinding() {
        Review review = tested(new TestCase(), START, 1440, "|", "|")
                .with(
                        Units.SHEET,
                        "codigo|desde|tecnologia|potencia_maxima_mw|combustible",
                        "A||motor|20|búnker",
                        "N|2025-03-20|motor|5|")
                .with(
                        PowerTests.SHEET,
                        "unidad|inicio|fin|programada|combustible",
                        "A|" + START + "|" + START.plusDays(1) + "|2024-12-09|diésel")
                .month();

        assertThat(review.findings())
                .extracting(finding -> finding.kind().code())
                .contains("prueba_aplazada", "prueba_otro_combustible", "operacion_sin_prueba");
    }

    private static TestCase river(String entry) {
        return new TestCase()
                .with(Units.SHEET, "codigo|desde|tecnologia|potencia_maxima_mw", "A|" + entry + "|hidro|12")
                .with(HydroPlants.SHEET, "unidad|caudal_diseno", "A|8");
    }

    private static TestCase withFlow(TestCase market, LocalDateTime start, double flow) {
        return tested(market, start, 240, "|", "|")
                .with(
                        PowerTests.SHEET,
                        "unidad|inicio|fin|caudal",
                        "A|" + start + "|" + start.plusHours(4) + "|" + flow);
    }
}

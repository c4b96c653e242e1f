package cotejo.rules.rro;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RroTest {
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|rango_rro_mw",
                    "A|G1|hidro|100|20",
                    "S|G2|motor|50|20")
            .with(RroOffers.SHEET, "unidad|precio", "A|50", "S|80");

    private RroPayment only() {
        assertThat(market.review().rro().payments()).hasSize(1);
        return market.review().rro().payments().get(0);
    }

    /** Assigns A in every hour of the day and the next, and lists those for which it is not paid; hour 25 is the next day's first. */
    private List<Integer> unpaidAfter(String... failures) {
        for (int hour = 0; hour < 48; hour++) {
            market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY.plusDays(hour / 24) + "|" + (hour % 24 + 1) + "|A|4|4");
        }
        fail(failures);
        return market.month().rro().payments().stream()
                .filter(payment -> payment.payment().value() == 0)
                .map(payment -> payment.hour().hour() + (payment.hour().day().equals(DAY) ? 0 : 24))
                .toList();
    }

    private void fail(String... failures) {
        Stream.of(failures)
                .forEach(failure -> market.with(
                        RroFailures.SHEET,
                        "unidad|inicio|fin|imputable",
                        "A|" + failure.replaceAll("(?<!T)(\\d\\d:\\d\\d)", DAY + "T$1")));
    }

    private List<Integer> chargedAfter(String failure) {
        for (int hour = 0; hour < 30; hour++) {
            market.with(
                    RroAssignments.SHEET,
                    ASSIGNMENTS,
                    DAY.plusDays(hour / 24) + "|" + (hour % 24 + 1) + "|S|4|2|sustitucion|A");
        }
        fail(failure);
        return market.month().rro().substitutions().stream()
                .map(charge -> charge.hour().hour())
                .toList();
    }

    @Test
    @Verifies(Rule.RRO_PAY)
    void paysThePriceOnHalfTheSumOfTheMargins() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|10|4", DAY + "|2|A|0|0");

        assertThat(only().margin().value()).isEqualTo(7);
        assertThat(only().payment().value()).isEqualTo(350);
    }

    @ParameterizedTest
    @CsvSource({"12, 25, 50, 0", "12, 24.99, 49.98, 1", "11, 10, 50, 0"})
    @Verifies(Rule.RRO_CAP)
    void capsAtTwiceTheMeanOfTwelveMonths(int months, double poe, double paid, int above) {
        market.monthlyPrices(months, poe).with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2");

        assertThat(only().price().value()).isCloseTo(paid, TestCase.EXACT);
        assertThat(findings(market.review(), "rro_sobre_tope")).hasSize(above);
        assertThat(findings(market.review(), "rro_sin_tope")).hasSize(months < 12 ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"31, 20.0", "30,"})
    void aMonthMissingFromTheMonthlySheetIsTheMeanOfAllItsHours(int days, Double cap) {
        market.monthlyPrices(11, 9).with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2");
        for (int day = 1; day <= days; day++) {
            Origin.InCell cell = new Origin.InCell(new Source("", "", "POE"), day, 0);
            double[] prices = IntStream.range(0, 24)
                    .mapToDouble(hour -> hour < 12 ? 20 : 22)
                    .toArray();
            market.rows()
                    .add(Row.of(SpotPrices.SHEET)
                            .set(Common.DAY, LocalDate.of(2024, 3, day), cell)
                            .set(
                                    SpotPrices.PRICE,
                                    Profile.of(Interval.HOURS, prices, new Profile.Stride(cell, 0, 1)),
                                    cell)
                            .build());
        }

        // 2 × (11 × 9 + 21) ÷ 12.
        assertThat(market.review().rro().offers().get(0).cap().result()).isEqualTo(Optional.ofNullable(cap));
    }

    @Test
    @Verifies(Rule.RRO_OFFER)
    void withNoOfferThePayIsNotComputableRatherThanZero() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|X|2|2");

        assertThat(only().payment().result()).isEmpty();
        assertThat(findings(market.review(), "rro_sin_oferta").get(0).origin())
                .extracting(origin -> ((Origin.InCell) origin).address())
                .isEqualTo("D2");
    }

    @Test
    @Verifies(Rule.RRO_GROUP)
    void aGroupIsCheckedAsOneAndPaidAtItsOffer() {
        market.with(
                        Units.SHEET,
                        "codigo|grupo|tecnologia|potencia_maxima_mw|rango_rro_mw",
                        "P1|GR|hidro|4|3",
                        "P2|GR|hidro|4|3")
                .with(RroOffers.SHEET, "unidad|precio", "GR|60", "P1|10")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|P1|1.2|0", DAY + "|1|P2|1.2|0");

        assertThat(market.review().rro().payments())
                .extracting(payment -> payment.payment().value())
                .containsExactly(36.0, 36.0);
        assertThat(market.review().rro().findings())
                .extracting(finding -> finding.kind().code())
                .containsExactly("rro_sin_tope");
    }

    @ParameterizedTest
    @CsvSource({
        "promedio, 1|1, ",
        "promedio, 1.9|0, rro_margen_menor",
        "promedio, 5|0.5, ",
        "por_sentido, 1|0, ",
        "por_sentido, 5|0.5, rro_margen_menor",
        "promedio, 12.3|7.7, ",
        "promedio, 12.3|7.8, rro_sobre_rango"
    })
    @Verifies(Rule.RRO_MARGIN_LIMITS)
    void marginLimitsAreFindings(String reading, String margins, String kind) {
        market.monthlyPrices(12, 100)
                .parameter("rro_margen_minimo", reading)
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|" + margins);

        assertThat(market.review().rro().findings())
                .extracting(finding -> finding.kind().code())
                .isEqualTo(Stream.ofNullable(kind).toList());
    }

    @ParameterizedTest
    @CsvSource({"5, 0", "4.9, 1"})
    void aRangeUnderFiveMegawattsIsAFinding(double range, int count) {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|rango_rro_mw", "A|hidro|9|" + range)
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2");

        assertThat(findings(market.review(), "rro_rango_menor")).hasSize(count);
    }

    @Test
    @Verifies(Rule.RRO_FAILURE)
    void tenMinutesCostNothing() {
        assertThat(unpaidAfter("09:55|10:05")).isEmpty();
    }

    @Test
    @Verifies(Rule.RRO_FAILURE)
    void elevenMinutesLoseEveryHourThatTheyTouch() {
        assertThat(unpaidAfter("09:55|10:06")).containsExactly(10, 11);
    }

    @Test
    void anEndOnTheHourDoesNotTouchTheNext() {
        assertThat(unpaidAfter("07:00|09:00")).containsExactly(8, 9);
    }

    @Test
    void twoShortEventsInOneHourLoseIt() {
        assertThat(unpaidAfter("05:05|05:09", "05:40|05:46", "06:10|06:12")).containsExactly(6);
    }

    @Test
    void underTheStrictReadingAnyEventLosesItsHours() {
        market.parameter("rro_falla_breve", "pierde_hora");

        assertThat(unpaidAfter("09:55|10:05")).containsExactly(10, 11);
    }

    @Test
    @Verifies(Rule.RRO_FAILURE)
    void aSecondUnavailabilityLosesTheRestOfTheDay() {
        assertThat(unpaidAfter("03:30|04:10", "20:15|20:50")).containsExactly(4, 5, 21, 22, 23, 24);
    }

    @Test
    void anEventWithNoEndLastsUntilMidnight() {
        assertThat(unpaidAfter("22:45|")).containsExactly(23, 24);
    }

    @Test
    void anUnavailabilityIsUnpaidPastMidnight() {
        assertThat(unpaidAfter("23:10|2025-03-11T01:30")).containsExactly(24, 25, 26);
    }

    @Test
    @Verifies(Rule.RRO_SUBSTITUTION)
    void substitutesAreChargedFromTwoHoursAfterTheNoticeRoundedUp() {
        assertThat(chargedAfter("10:20|16:05")).containsExactly(14, 15, 16, 17);
        // 3 MW at 80 against 3 MW at its own 50.
        assertThat(market.month().rro().substitutions().get(0).charge().value()).isEqualTo(90);
    }

    @Test
    void aNoticeOnTheHourIsChargedExactlyTwoHoursLater() {
        assertThat(chargedAfter("07:00|11:00")).containsExactly(10, 11);
    }

    @Test
    void chargesStopAtMidnight() {
        assertThat(chargedAfter("19:10|2025-03-11T04:30")).containsExactly(23, 24);
    }

    @Test
    void aFailureThatIsNotTheUnitsFaultIsNotCharged() {
        assertThat(chargedAfter("02:10|09:40|no")).isEmpty();
    }

    @Test
    void aCheaperSubstituteIsNoCredit() {
        market.with(RroOffers.SHEET, "unidad|precio", "S|20");

        assertThat(chargedAfter("07:00|10:00")).containsExactly(10);
        assertThat(market.month().rro().substitutions().get(0).charge().value()).isZero();
    }

    @Test
    void aDayWithOwnAssignmentsUsesNoneOfItsProgrammes() {
        market.programmed(RroAssignments.SHEET, DAY, ASSIGNMENTS, DAY + "|1|S|9|9");
        assertThat(only().unit().code().text()).isEqualTo("S");
        assertThat(findings(market.review(), "rro_programada")).hasSize(1);

        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|2|A|2|2");
        assertThat(only().unit().code().text()).isEqualTo("A");
    }

    @ParameterizedTest
    @CsvSource({"2020-12-03, 1", "2020-12-04, 0"})
    void aDayBeforeTheOldestTextSaysSo(LocalDate day, int count) {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, day + "|1|A|2|2");

        assertThat(findings(market.on(day), "texto_posterior")).hasSize(count);
    }
}

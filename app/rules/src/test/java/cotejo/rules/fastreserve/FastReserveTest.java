package cotejo.rules.fastreserve;

import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.Units;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastReserveTest {
    private static final LocalDate OLD = LocalDate.of(2021, 8, 9);
    private static final LocalDate NEW = LocalDate.of(2021, 8, 10);
    private static final String OFFERS = "unidad|potencia_kw|precio|minutos|horas_sostenidas|fpne";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|tecnologia|potencia_maxima_mw|coefdisp|fpne|contrato_existente|medicion_independiente|comprometida_mw",
                    "A|motor|50|0.8|1.25",
                    "B|motor|50",
                    "C|motor|50",
                    "OLD|motor|50|||si",
                    "NM|motor|50||||no",
                    "SOLD|motor|50.1|||||30.1",
                    "SUN|solar|50")
            .with(RraNeeds.SHEET, "potencia_kw", "30000");

    private List<RraEntry> on(LocalDate day) {
        return market.on(day).fastReserve().get(0).entries();
    }

    private double[] column(LocalDate day, Function<RraEntry, Quantity> figure) {
        return on(day).stream()
                .mapToDouble(entry -> figure.apply(entry).value())
                .toArray();
    }

    /** At 3.10 US$/kW a month, a kW earns 0.10 a day in August. */
    private void threeOffers(String... states) {
        market.with(RraOffers.SHEET, OFFERS, "A|20000|3.1|10", "B|20000|3.1|15", "C|20000|6.2|15");
        Stream.of(states)
                .forEach(state ->
                        market.with(RraStates.SHEET, "fecha|unidad|estado", OLD + "|" + state, NEW + "|" + state));
    }

    @Test
    @Verifies(Rule.RRA_MERIT)
    void theWeightingFactorSquaresTheSpeedIndex() {
        market.with(RraOffers.SHEET, OFFERS, "A|20000|8|15", "B|20000|8|15||0.5");

        // 8 × (15 ÷ 30)² ÷ (0.8 × 1.25), and 8 × 0.25 ÷ (1 × the offer's own 0.5).
        assertThat(column(NEW, RraEntry::factor)).containsExactly(new double[] {2, 4}, EXACT);
    }

    @Test
    void tiesGoByPriceAndThenByCode() {
        market.with(RraOffers.SHEET, OFFERS, "A|20000|8|10", "C|20000|2|20", "B|20000|2|20");

        assertThat(on(NEW)).extracting(entry -> entry.unit().code().text()).containsExactly("B", "C", "A");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-08-10, B|20000|5|29.9,", "2021-08-10, B|100|99|30|1, TOO_SLOW", "2021-08-10, B|20000|5|10|2,",
                "2021-08-10, B|100|99|10|1.9, TOO_BRIEF",
        "2021-08-10, B|5000|5|10,", "2021-08-10, B|4999|99|10, TOO_SMALL", "2021-08-09, B|10000|5|10,",
                "2021-08-09, B|9999|5|10, TOO_SMALL",
        "2021-08-10, B|20000|8.9|10,", "2021-08-10, NM|20000|8.91|10, TOO_DEAR", "2021-08-09, OLD|20000|12|10,",
                "2021-08-10, OLD|20000|12|10, TOO_DEAR",
        "2021-08-10, NM|99000|5|10, NO_METER", "2021-08-10, SOLD|20000|5|10,",
                "2021-08-10, SOLD|20001|5|10, ABOVE_FIRM_OFFER", "2021-08-10, A|40001|5|10, ABOVE_FIRM_OFFER"
    })
    @Verifies(Rule.RRA_ADMISSION)
    void anOfferIsRejectedForTheFirstReasonThatHolds(LocalDate day, String offer, Rejection expected) {
        market.with(RraOffers.SHEET, OFFERS, offer);

        RraEntry entry = on(day).get(0);

        assertThat(entry.rejection()).isEqualTo(expected);
        assertThat(entry.position()).isEqualTo(expected == null ? 1 : null);
        assertThat(entry.payment().value() > 0).isEqualTo(expected == null);
    }

    @Test
    void existingContractsGoFirstOnlyUnderThe2013Text() {
        market.with(RraOffers.SHEET, OFFERS, "B|20000|1|10", "OLD|20000|8|25");

        assertThat(on(OLD).get(0).unit().code().text()).isEqualTo("OLD");
        assertThat(on(NEW).get(0).unit().code().text()).isEqualTo("B");
    }

    @Test
    @Verifies(Rule.RRA_PAY)
    void theNeedIsFilledDownTheListAndTheLastUnitInPart() {
        threeOffers();

        assertThat(column(NEW, RraEntry::assigned)).containsExactly(20_000, 10_000, 0);
        assertThat(column(NEW, RraEntry::payment)).containsExactly(new double[] {2_000, 1_000, 0}, EXACT);
    }

    @Test
    void anUnavailableUnitKeepsItsPositionAndIsPassedOver() {
        threeOffers("A|indisponible");

        assertThat(on(NEW).get(0).position()).isEqualTo(1);
        assertThat(column(NEW, RraEntry::assigned)).containsExactly(0, 20_000, 10_000);
    }

    @Test
    @Verifies(Rule.RRA_PAY)
    void partlyAvailableAndDispatchedUnitsKeepTheirAssignmentUnpaid() {
        threeOffers("A|parcial", "B|despachada");

        assertThat(column(NEW, RraEntry::assigned)).containsExactly(20_000, 10_000, 0);
        assertThat(column(NEW, RraEntry::payment)).containsOnly(0);
    }

    @Test
    @Verifies(Rule.RRA_PENALTY)
    void aDefaulterPaysOnWhatItWasSelectedForAndIsReplaced() {
        threeOffers("B|incumplimiento");

        assertThat(column(NEW, RraEntry::assigned)).containsExactly(20_000, 0, 10_000);
        assertThat(column(NEW, RraEntry::penalty)).containsExactly(new double[] {0, 2 * 8.9 / 31 * 10_000, 0}, EXACT);
        assertThat(column(OLD, RraEntry::penalty)[1]).isCloseTo(8.9 / 31 * 10_000, EXACT);
    }

    @Test
    void aDefaulterThatWasNotSelectedPaysNothingAndReplacesNobody() {
        threeOffers("B|incumplimiento", "C|incumplimiento");

        assertThat(column(NEW, RraEntry::penalty)[2]).isZero();
        assertThat(market.on(NEW).fastReserve().get(0).shortfall().value()).isEqualTo(10_000);
        assertThat(TestCase.findings(market.on(NEW), "rra_faltante")).hasSize(1);
    }

    @Test
    void the2013PenaltyIsTheOfferWhenThatExceedsPrefp() {
        market.with(RraOffers.SHEET, OFFERS, "OLD|10000|12.4|10")
                .with(RraStates.SHEET, "fecha|unidad|estado", OLD + "|OLD|incumplimiento");

        assertThat(column(OLD, RraEntry::penalty)).containsExactly(new double[] {4_000}, EXACT);
    }

    @Test
    void anUnknownFirmOfferLeavesOnlyTheUnitsFromItOnUncomputed() {
        market.with(RraOffers.SHEET, OFFERS, "A|20000|1|10", "SUN|20000|2|10", "C|20000|3|10");

        assertThat(on(NEW)).extracting(entry -> entry.assigned().isKnown()).containsExactly(true, false, false);
        assertThat(TestCase.findings(market.on(NEW), "rra_no_calculable")).hasSize(1);
    }
}

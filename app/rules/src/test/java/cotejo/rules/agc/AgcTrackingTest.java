package cotejo.rules.agc;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Refusal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A range of 20 MW is a margin of 10, and so a LUCE of 5. */
class AgcTrackingTest {
    private static final LocalDateTime START = DAY.atTime(10, 0);

    private final TestCase market =
            new TestCase().with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|rango_rro_mw", "A|hidro|90|20");

    private void sample(int second, double error) {
        market.with(
                AgcTelemetry.SHEET,
                "unidad|instante|potencia_mw|consigna_mw",
                "A|" + START.plusSeconds(second) + "|" + (50 + error) + "|50");
    }

    private List<AgcEvent> straying(double error, int seconds) {
        IntStream.iterate(-8, second -> second < seconds, second -> second + 4)
                .forEach(second -> sample(second, second < 0 ? 0 : error));
        sample(seconds, 0);
        return market.review().tracking();
    }

    @ParameterizedTest
    @CsvSource({"5, 400,", "5.1, 32,", "5.1, 33, SUSPENDED", "-5.1, 152, SUSPENDED", "-5.1, 153, DISABLED"})
    @Verifies(Rule.AGC_TRACKING)
    void anErrorPastTheLimitSuspendsAndThenDisables(double error, int seconds, AgcOutcome expected) {
        // Samples come every 4 s, so an error gone at 32 s was last seen at 28, and one gone at 33 at 32.

        assertThat(straying(error, seconds))
                .extracting(AgcEvent::outcome)
                .isEqualTo(Stream.ofNullable(expected).toList());
        assertThat(findings(market.review(), "agc_falla_propuesta")).hasSize(expected == AgcOutcome.DISABLED ? 1 : 0);
    }

    @Test
    void aProposalCanBeRecordedAsAFailureAndIsThenNoLongerProposed() throws Refusal {
        AgcEvent event = straying(8, 900).get(0);
        assertThat(List.of(event.start(), event.end())).containsExactly(START.plusSeconds(150), START.plusSeconds(900));
        market.rows()
                .addAll(new Edits(market.snapshot(), START)
                        .addRow(RroFailures.SHEET, event.asFailure())
                        .put());
        assertThat(market.review().tracking().get(0).isProposed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"120, 0", "124, 1"})
    @Verifies(Rule.AGC_TRACKING)
    void aSilenceLongerThanTheSuspensionTimeIsALostSignal(int seconds, int count) {
        sample(0, 0);
        sample(seconds, 0);
        assertThat(market.review().tracking())
                .hasSize(count)
                .allMatch(event -> event.outcome() == AgcOutcome.NO_SIGNAL);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-02, true, 0", "2025-03-09, false, 0", "2025-03-10, false, 1"})
    @Verifies(Rule.AGC_TRACKING)
    void aUnitDisabledInAWeekOfNewParametersIsNotAtFault(String since, boolean atFault, int midWeek) {
        market.with(Parameters.SHEET, "nombre|valor|desde", "agc_tsu|60|" + since);
        assertThat(straying(8, 100).get(0).atFault()).isEqualTo(atFault);
        assertThat(findings(market.review(), "agc_cambio_sin_aviso")).hasSize(midWeek);
    }

    @Test
    void withNoRangeNothingIsJudged() {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|hidro|90");
        assertThat(straying(50, 400)).isEmpty();
        assertThat(findings(market.review(), "agc_sin_rango")).hasSize(1);
    }
}

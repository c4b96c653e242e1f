package cotejo.rules.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Origin;
import cotejo.rules.market.Band;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static final LocalDate LAST_OLD_DAY = LocalDate.of(2026, 4, 30);

    @Test
    void aParameterHoldsFromItsDateAndTheDefaultBeforeIt() {
        Settings settings = new Settings(new TestCase()
                .with(Parameters.SHEET, "nombre|desde|valor", "PREFP|2025-03-25|8.4")
                .snapshot());

        Setting<Double> before = settings.on(Parameter.REFERENCE_PRICE, LocalDate.of(2025, 3, 24));

        assertThat(before.value()).isEqualTo(8.9);
        assertThat(((Origin.ByDefault) before.origin()).confirmed()).isFalse();
        assertThat(settings.on(Parameter.REFERENCE_PRICE, LocalDate.of(2025, 3, 25))
                        .value())
                .isEqualTo(8.4);
    }

    @Test
    @Verifies(Rule.TIME_BANDS)
    void theDefaultBandsChangeOnTheFirstOfMay2026() {
        BandCalendar bands = new BandCalendar(Snapshot.EMPTY);

        assertThat(bands.hours(LAST_OLD_DAY, Band.PEAK)).containsExactly(19, 20, 21, 22);
        assertThat(bands.hours(LAST_OLD_DAY.plusDays(1), Band.PEAK)).containsExactly(11, 12, 13, 19, 20, 21);
        assertThat(bands.hours(LAST_OLD_DAY.plusDays(1), Band.VALLEY)).containsExactly(1, 2, 3, 4, 5, 6, 23, 24);
    }

    @Test
    void aCaseChangesTheBandOfSingleHours() {
        BandCalendar bands = new BandCalendar(new TestCase()
                .with(Bands.SHEET, "desde|hora|banda", "2026-04-30|18|maxima")
                .snapshot());

        assertThat(bands.hours(LAST_OLD_DAY, Band.PEAK)).containsExactly(18, 19, 20, 21, 22);
    }

    @Test
    void aMisspeltParameterIsAFinding() {
        assertThat(TestCase.findings(new TestCase().parameter("prefq", "7").review(), "parametro_desconocido"))
                .hasSize(1);
    }

    @Test
    void theSeasonalYearTurnsOnTheFirstOfMay() {
        assertThat(Span.SeasonalYear.containing(LAST_OLD_DAY).year()).isEqualTo(2025);
        assertThat(Span.SeasonalYear.containing(LAST_OLD_DAY.plusDays(1)).year())
                .isEqualTo(2026);
    }

    @Test
    void aValueStoredBeforeItsNameWasAParameterIsPassedOverWithAFinding() {
        Review review = new TestCase().parameter("agc_tasa", "diez").review();
        assertThat(review.market()
                        .settings()
                        .on(Parameter.AGC_RATE, TestCase.DAY)
                        .value())
                .isEqualTo(10);
        assertThat(TestCase.findings(review, "parametro_invalido")).hasSize(1);
    }
}

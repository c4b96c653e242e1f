package cotejo.rules.pradis;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidatesTest {
    private static final LocalDate SUNDAY = LocalDate.of(2025, 3, 9);

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|tecnologia|potencia_maxima_mw|coefdisp|central",
                    "A|motor|10|1|PL",
                    "B|motor|10|1|");

    /** Five days, of which A stands for the last two and B for none. A lacks the first {@code missing} hours of the last. */
    private Candidate measured(int missing) {
        for (int back = 1; back <= 5; back++) {
            int day = back;
            market.hourly(
                            Generation.SHEET,
                            SUNDAY.minusDays(back),
                            "A",
                            hour -> day == 1 && hour <= missing ? Double.NaN : day <= 2 ? 0 : 5)
                    .hourly(Generation.SHEET, SUNDAY.minusDays(back), "B", hour -> 5);
        }
        return criteria();
    }

    private Candidate criteria() {
        Review review = market.on(SUNDAY);
        return Pradis.candidates(review.market(), review.span(), review.firm()).get(0);
    }

    @ParameterizedTest
    @CsvSource({"0, 48, 48", "1, 47, 48", "6, 42, 48", "7, NaN, NaN"})
    @Verifies(Rule.PRADIS_HISTORY)
    void upToOneHourInTwentyMayBeMissingAndTheFigureSaysSo(int missing, double idle, double since) {
        Candidate row = measured(missing);

        assertThat(List.of(row.idleHours().value(), row.hoursSinceCall().value()))
                .containsExactly(idle, since);
        assertThat(market.on(SUNDAY)
                        .pradis()
                        .get(0)
                        .entries()
                        .get(1)
                        .probability()
                        .isKnown())
                .isEqualTo(missing <= 6);
        assertThat(TestCase.findings(market.on(SUNDAY), "pradis_horas_faltantes"))
                .hasSize(missing > 0 && missing <= 6 ? 1 : 0);
        assertThat(row.idleHours().footing().lacksParts()).isEqualTo(missing > 0 && missing <= 6);
    }

    @Test
    void aDayWithNoMeterOfItsOwnIsItsPlantsAndALateSeriesCountsFromItsStart() {
        market.hourly(Generation.SHEET, SUNDAY.minusDays(3), "B", hour -> 5)
                .hourly(Generation.SHEET, SUNDAY.minusDays(2), "PL", hour -> hour <= 20 ? 5 : 0)
                .hourly(Generation.SHEET, SUNDAY.minusDays(1), "PL", hour -> 5)
                .hourly(Generation.SHEET, SUNDAY.minusDays(1), "A", hour -> 0);

        assertThat(criteria().idleHours().value()).isEqualTo(28);
        assertThat(TestCase.findings(market.on(SUNDAY), "pradis_unidad_reciente"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "A|2025-03-03 08:00, 1",
        "PL|2025-03-03 09:00, 1",
        "A|2025-03-03 07:00, 1",
        "A|2025-03-03 06:59, 2",
        "A|2025-03-03 14:00, 2"
    })
    @Verifies(Rule.PRADIS_HISTORY)
    void aTestAndItsOrderAreOneStart(String order, int failed) {
        market.with(AvailabilityTests.SHEET, "unidad|aviso|arranco", "A|2025-03-03 08:00|no")
                .with(DispatchOrders.SHEET, "unidad|emitida|tipo|alcanzada_mw", order + "|sincronizar|0");

        assertThat(measured(0).failedStarts().value()).isEqualTo(failed);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0"})
    void aTestThatReadsZeroIsAFailedStartAndAWeakOneIsNot(int kwh, int failed) {
        market.with(AvailabilityTests.SHEET, "unidad|aviso", "A|2025-03-03 08:00");
        IntStream.rangeClosed(1, 16)
                .forEach(quarter -> market.with(
                        TestReadings.SHEET,
                        "unidad|fin_intervalo|kwh|kvarh",
                        "A|" + LocalDateTime.of(2025, 3, 3, 10, 0).plusMinutes(15L * quarter) + "|" + kwh + "|0"));

        assertThat(measured(0).failedStarts().value()).isEqualTo(failed);
    }

    @Test
    void anOutageCountsOnceWholeOrInPiecesAndByUnitOrByPlant() {
        market.with(
                Outages.SHEET,
                "unidad|inicio|fin|tipo",
                "A|2025-01-01 00:00|2025-01-02 00:00|forzada",
                "A|2025-01-01 12:00|2025-01-03 00:00|forzada",
                "A|2025-01-03 00:00|2025-01-04 00:00|forzada",
                "PL|2025-02-01 00:00|2025-02-02 00:00|forzada");

        assertThat(measured(0).forcedOutages().value()).isEqualTo(2);
    }
}

package cotejo.rules.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Holidays;
import cotejo.rules.inputs.Submissions;
import cotejo.rules.review.Review;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlinesTest {
    private static DueItem met(TestCase market, String deadline, String reference, String submitted) {
        Review review = market.with(
                        Submissions.SHEET,
                        "plazo|referencia|participante|presentada",
                        deadline + "|" + reference + "|P|" + submitted)
                .on(LocalDate.parse(reference.substring(0, 10)));
        return Deadlines.of(review.market(), review.span()).stream()
                .filter(item -> item.participant() != null)
                .findFirst()
                .orElseThrow();
    }

    // Seasonal year 2024: 31 August is a Saturday. Easter 2025 is on 20 April, and Easter 2024 on 31 March.
    @ParameterizedTest
    @CsvSource({
        "declaracion_demanda, 2024-08-01, 2023-12-15T23:59",
        "datos_plp, 2025-03-10, 2024-01-15T23:59",
        "habilitacion_di, 2025-03-10, 2024-02-01T23:59",
        "plp_provisoria, 2025-03-10, 2024-03-01T23:59",
        "observaciones_plp, 2025-03-10, 2024-03-21T23:59",
        "plp_definitiva, 2025-03-10, 2024-04-01T23:59",
        "cambios_reprogramacion, 2025-03-10, 2024-07-31T23:59",
        "reprogramacion_provisoria, 2025-03-10, 2024-08-30T23:59",
        "observaciones_reprogramacion, 2025-03-10, 2024-09-19T23:59",
        "reprogramacion_definitiva, 2025-03-10, 2024-09-30T23:59",
        "proyeccion_embalses, 2025-03-10, 2024-11-06T14:00",
        "datos_semanales, 2025-03-10, 2025-03-05T14:00",
        "programa_semanal, 2025-03-15, 2025-03-07T15:00",
        "datos_diarios, 2025-03-10, 2025-03-09T08:30",
        "informe_diario, 2025-03-10, 2025-03-11T15:00",
        "aclaracion_gha, 2025-04-15, 2025-04-22T23:59",
        "lecturas_prueba, 2024-03-27, 2024-04-02T23:59",
        "verificacion_demanda, 2024-12-13, 2025-01-07T23:59",
        "mantenimiento_rtr, 2025-03-21, 2025-03-01T23:59",
        "cambio_aportes, 2025-03-10T10:00, 2025-03-10T09:00"
    })
    @Verifies(Rule.DEADLINES)
    void eachDeadlineFallsWhereItsClauseSays(String deadline, String reference, LocalDateTime due) {
        assertThat(met(new TestCase(), deadline, reference, "").due()).isEqualTo(due);
    }

    @ParameterizedTest
    @CsvSource({
        "datos_semanales, 2025-03-05T13:59, IN_TIME",
        "datos_semanales, 2025-03-05T14:00, LATE",
        "programa_semanal, 2025-03-07T15:00, IN_TIME",
        "programa_semanal, 2025-03-07T15:01, LATE",
        "precio_mer, 2025-03-09T11:00, LATE",
        "precio_mer, 2025-03-09T11:01, IN_TIME"
    })
    @Verifies(Rule.DEADLINES)
    void beforeExcludesTheStrokeAndByIncludesIt(String deadline, String submitted, Punctuality expected) {
        TestCase market = new TestCase();

        assertThat(met(market, deadline, "2025-03-10", submitted).punctuality()).isEqualTo(expected);
        assertThat(market.kinds().contains("presentacion_tardia")).isEqualTo(expected == Punctuality.LATE);
    }

    @Test
    void aCaseCanAddAHolidayAndTakeOneAway() {
        TestCase market = new TestCase().with(Holidays.SHEET, "fecha|feriado", "2025-04-17|no", "2025-04-21|");

        assertThat(met(market, "aclaracion_gha", "2025-04-16", "").due().toLocalDate())
                .isEqualTo("2025-04-23");
    }
}

package cotejo.rules.pradis;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclaredZeroTest {
    @ParameterizedTest
    @CsvSource({"2025-03-14, false", "2025-03-15, true"})
    void aUnitDeclaredAtZeroIsACandidateIfItReturnsWithinTheWeek(String until, boolean excluded) {
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|coefdisp", "A|motor|50|1", "B|motor|50|1")
                .with(AvailablePower.SHEET, "unidad|desde|hasta|mw", "B|2025-03-05|" + until + "|0")
                .with(
                        PradisCriteria.SHEET,
                        "semana|unidad|horas_no_operadas|arranques_fallidos|horas_desde_convocatoria|salidas_forzadas",
                        "2025-03-09|A|10|1|10|1",
                        "2025-03-09|B|10|1|10|1");
        assertThat(market.printed("pradis").get(1)).startsWith(excluded ? "2025-03-09,B,0," : "2025-03-09,B,0.5,");
    }
}

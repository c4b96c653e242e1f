package cotejo.rules.pradis;

import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Refusal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PradisTest {
    private static final LocalDate SUNDAY = LocalDate.of(2025, 3, 9);

    private final TestCase market = new TestCase()
            .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|10", "B|motor|10", "C|motor|10");

    private PradisWeek week(String... criteria) {
        Stream.of(criteria)
                .forEach(row -> market.with(
                        PradisCriteria.SHEET,
                        "semana|unidad|horas_no_operadas|arranques_fallidos|horas_desde_convocatoria|salidas_forzadas|excluida",
                        SUNDAY + "|" + row));
        return market.on(SUNDAY).pradis().get(0);
    }

    private double[] chances(String... criteria) {
        return week(criteria).entries().stream()
                .mapToDouble(entry -> entry.probability().value())
                .toArray();
    }

    @Test
    @Verifies(Rule.PRADIS_CHANCES)
    void weighsEachUnitsShareOfTheFiveCriteria() {
        market.with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw|coefdisp", "A|motor|10|0.9", "B|motor|10|0.6");

        // A: 35 % × 3/4 + 25 % × 0 + 25 % × 1/2 + 10 % × 1 + 5 % × 1/5.
        assertThat(chances("A|300|0|50|2", "B|100|4|50|0")).containsExactly(new double[] {0.4975, 0.5025}, EXACT);
    }

    @Test
    void aCriterionOnWhichNobodyScoresDropsOut() {
        assertThat(chances("A|100|0|0|0", "B|0|1|0|0")).containsExactly(new double[] {35.0 / 60, 25.0 / 60}, EXACT);
    }

    @Test
    void withNoScoresAllAreEqual() {
        assertThat(chances("A|0|0|0|0", "B|0|0|0|0", "C|9|9|9|9|si")).containsExactly(0.5, 0.5, 0);
    }

    @Test
    void theOtherReadingScalesToTheLargestScore() {
        market.parameter("pradis_escala", "relativa_al_maximo");

        // Points: 35 + 0 against 17.5 + 25.
        assertThat(chances("A|100|0|0|0", "B|50|1|0|0")).containsExactly(new double[] {35 / 77.5, 42.5 / 77.5}, EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "forzada|2025-03-09|2025-03-10, FORCED_OUTAGE",
        "mantenimiento|2025-03-01|, MAINTENANCE",
        "forzada|2025-03-01|2025-03-09,",
        "forzada|2025-03-09 00:01|2025-03-12,",
        "degradacion|2025-03-01|2025-03-20,"
    })
    void aUnitThatIsOutAtMidnightOnSundayIsExcluded(String outage, Exclusion expected) {
        market.with(Outages.SHEET, "unidad|tipo|inicio|fin", "A|" + outage);

        assertThat(week("A|1|1|1|1", "B|1|1|1|1").entries().get(0).exclusion()).isEqualTo(expected);
    }

    @Test
    @Verifies(Rule.PRADIS_DRAW)
    void theDrawFollowsTheHashOfItsSeed() {
        // printf 'año|2025-03-09|1' | sha256sum begins 9f2f669619539658, which is 0.6218; for draw 2, fff138899e5cec1c
        // is 0.9998.
        market.with(PradisDraws.SHEET, "semana|semilla", SUNDAY + "|año");

        PradisWeek week = week("A|50|0|0|0", "B|30|0|0|0", "C|20|0|0|0");

        assertThat(week.draws())
                .extracting(Draw::digest, draw -> draw.unit().text())
                .containsExactly(tuple("9f2f669619539658", "B"), tuple("fff138899e5cec1c", "C"));
    }

    @Test
    void aUnitWithNoChanceIsNeverDrawn() {
        market.with(PradisDraws.SHEET, "semana|semilla", SUNDAY + "|x");

        assertThat(week("A|0|0|0|0", "B|5|0|0|0").draws())
                .extracting(draw -> draw.unit().text())
                .containsExactly("B");
        assertThat(TestCase.findings(market.on(SUNDAY), "pradis_sin_candidatas"))
                .hasSize(1);
    }

    @Test
    void aRecordedDrawIsNotRepeatedAndNoticesChangedCriteria() throws Refusal {
        week("A|1|0|0|0", "B|0|0|0|0");
        LocalDateTime now = SUNDAY.atStartOfDay();
        market.rows()
                .addAll(Pradis.recordDraw(market.snapshot(), now, SUNDAY, "x", 1)
                        .put());

        assertThat(TestCase.findings(market.on(SUNDAY), "pradis_sorteo_distinto"))
                .isEmpty();
        assertThatThrownBy(() -> Pradis.recordDraw(market.snapshot(), now, SUNDAY, "y", 1))
                .isInstanceOf(Refusal.class);

        assertThat(week("A|0|0|0|0", "B|1|0|0|0").recorded()).containsExactly(new UnitCode("A"));
        assertThat(TestCase.findings(market.on(SUNDAY), "pradis_sorteo_distinto"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"A|, A, pradis_sorteo_anterior", "A|2, B, pradis_sorteo_distinto", "|, B,"})
    @Verifies(Rule.PRADIS_DRAW)
    void aDrawThatTheFirstReleaseStoredReplaysByItsRules(String stored, String drawn, String finding) {
        // The hash gives 0.6218: A with nine parts in ten, which it had while a declared 0 MW left nobody out.
        market.with(AvailablePower.SHEET, "unidad|desde|mw", "A|2025-03-01|0")
                .with(PradisDraws.SHEET, "semana|semilla|pruebas|primera|edicion_reglas", SUNDAY + "|año|1|" + stored);

        assertThat(week("A|9|0|0|0", "B|1|0|0|0").drawn(1)).isEqualTo(new UnitCode(drawn));
        assertThat(market.kinds().stream().filter(kind -> kind.startsWith("pradis_sorteo")))
                .containsExactlyElementsOf(Stream.ofNullable(finding).toList());
    }

    @Test
    @Verifies(Rule.PRADIS_CHANCES)
    void majorMaintenanceAndADeclaredZeroExcludeToo() {
        market.with(AvailablePower.SHEET, "unidad|desde|mw", "A|2025-03-09|0")
                .with(MajorMaintenance.SHEET, "unidad|desde|dias", "B|2025-03-01|9", "C|2025-03-01|8");

        assertThat(chances("A|1|1|1|1", "B|1|1|1|1", "C|1|1|1|1")).containsExactly(new double[] {0, 0, 1}, EXACT);
    }

    @Test
    void thatReplayAlsoTakesTheCoefficientOfThen() {
        // A's 3 days out were all of the fifth criterion. B's 30 days at 0 MW now count too, and 0.6218 falls on B.
        market.with(Outages.SHEET, "unidad|tipo|inicio|fin", "A|forzada|2023-03-01|2023-03-04")
                .with(AvailablePower.SHEET, "unidad|desde|mw", "B|2023-06-01|0", "B|2023-07-01|10")
                .with(PradisDraws.SHEET, "semana|semilla|pruebas|primera", SUNDAY + "|año|1|A");

        PradisWeek week = week("A|0|0|0|0", "B|0|0|0|0");

        assertThat(week.earlierRules()).isTrue();
        assertThat(week.entries().get(0).probability().value()).isCloseTo(1, EXACT);
    }

    @Test
    void codesSortByCodePoint() {
        assertThat(Stream.of("\uD83D\uDE00", "\uFF21", "a", "Z")
                        .map(UnitCode::new)
                        .sorted()
                        .map(UnitCode::text))
                .containsExactly("Z", "a", "\uFF21", "\uD83D\uDE00");
    }
}

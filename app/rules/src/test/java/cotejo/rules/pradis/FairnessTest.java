package cotejo.rules.pradis;

import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Table;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FairnessTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 5, 5);

    /** Chances of 1/2, 1/4 and 1/4 in every week, with one selection a week for each letter. */
    private static TestCase selecting(String units) {
        TestCase market = new TestCase()
                .with(
                        Units.SHEET,
                        "codigo|tecnologia|potencia_maxima_mw",
                        "A|motor|10",
                        "B|motor|10",
                        "C|turbina_vapor|10");
        for (int week = 0; week < units.length(); week++) {
            LocalDate sunday = FIRST.plusWeeks(week);
            market.with(
                            PradisCriteria.SHEET,
                            "semana|unidad|horas_no_operadas|arranques_fallidos|horas_desde_convocatoria|salidas_forzadas",
                            sunday + "|A|2|0|0|0",
                            sunday + "|B|1|0|0|0",
                            sunday + "|C|1|0|0|0")
                    .with(PradisSelections.SHEET, "semana|unidad", sunday + "|" + units.charAt(week));
        }
        return market;
    }

    @Test
    @Verifies(Rule.PRADIS_AUDIT)
    void theSimulatedPValueIsTheExactOneOfASmallCase() {
        // Three weeks all on B: χ² = 1.5 + 6.75 + 0.75. Only BBB and CCC stray that far: 2 ÷ 64.
        Review review = selecting("BBB").month();

        assertThat(review.fairness().get(0).statistic().value()).isCloseTo(9, EXACT);
        assertThat(review.fairness().get(0).pValue().value()).isCloseTo(1.0 / 32, within(0.005));
        // B's tail is 2 ÷ 64. B and C each reach it once in 64, and A never: its least is 2 ÷ 8.
        assertThat(review.fairness().get(0).tallies().get(1).tail().value()).isCloseTo(1.0 / 32, EXACT);
        assertThat(review.fairness().get(0).unitPValue().value()).isCloseTo(1.0 / 32, EXACT);
        // No A in three weeks is the lowest sum, which 1 replay in 8 gives.
        assertThat(review.fairness().get(0).logarithms().value()).isCloseTo(3 * Math.log(0.25), EXACT);
        assertThat(review.fairness().get(0).logarithmsPValue().value()).isCloseTo(0.25, within(0.02));
        assertThat(findings(review, "pradis_improbable")).isEmpty();
        assertThat(selecting("ABAC").month().fairness().get(0).pValue().value()).isEqualTo(1);
    }

    @Test
    @Verifies(Rule.PRADIS_AUDIT)
    void aWeekThatTheWeightsCouldNotGiveIsAFindingAndIsLeftOut() {
        Review review = selecting("AZA")
                .with(PradisSelections.SHEET, "semana|unidad", FIRST + "|B", FIRST + "|C")
                .month();

        assertThat(review.fairness().get(0).weeks()).isEqualTo(1);
        assertThat(findings(review, "pradis_mas_de_dos")).hasSize(1);
        // That we lack Z's criteria is no fault of the operator's.
        assertThat(findings(review, "pradis_elegida_excluida")).isEmpty();
        assertThat(findings(review, "pradis_semana_sin_auditar")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"BBBBB,", "BBBBBB, B", "BCBCBCBCBC,", "BCBCBCBCBCBC, A"})
    @Verifies(Rule.PRADIS_AUDIT)
    void aUnitIsNamedOnceItsAdjustedTailIsUnderOneIn720(String selected, String named) {
        // Favoured: 2 ÷ 4⁵ is 1 in 512, and 2 ÷ 4⁶ is 1 in 2,048. Shielded: A's tail alone is 2 ÷ 2¹⁰, then 2 ÷ 2¹².
        Fairness audit = selecting(selected).month().fairness().get(0);

        assertThat(audit.tallies().stream()
                        .filter(each -> audit.threshold().exceeds(each.adjusted()))
                        .map(each -> each.unit().text()))
                .containsExactlyElementsOf(Stream.ofNullable(named).toList());
    }

    @Test
    void aShieldedUnitIsAFindingAndNoFindingClaimsNothing() {
        assertThat(findings(selecting("BC".repeat(7)).month(), "pradis_improbable"))
                .extracting(Finding::subject)
                .containsExactly("A");
        assertThat(selecting("ABAC").printed("pradis_auditoria").get(0)).contains("no demuestra");
    }

    @Test
    @Verifies(Rule.PRADIS_DRAW)
    void twoDrawsWithoutReplacementGiveTheChanceOfAWeekAndOrdersWithTheirNotice() {
        Review review = selecting("A")
                .with(PradisDraws.SHEET, "semana|semilla", FIRST + "|x")
                .on(FIRST);
        List<Odds> odds = Pradis.odds(review.market(), review.pradis());

        // A: 1/2 + 2 × 1/4 × (1/2 ÷ 3/4). B: 1/4 + 1/2 × 1/2 + 1/4 × 1/3.
        assertThat(odds.get(0).inAWeek().value()).isCloseTo(5.0 / 6, EXACT);
        assertThat(odds.get(1).inAYear().value()).isCloseTo(1 - Math.pow(5.0 / 12, 52), EXACT);
        assertThat(odds.stream().mapToDouble(each -> each.inAWeek().value()).sum())
                .isCloseTo(2, EXACT);
        assertThat(Pradis.orders(review.market(), review.pradis()))
                .hasSize(2)
                .allSatisfy(order -> assertThat(
                                ((LocalDateTime) order.notice().result().orElseThrow()).getHour())
                        .isEqualTo(order.unit().text().equals("C") ? 17 : 16));
    }

    @Test
    @Verifies(Rule.PRADIS_HISTORY)
    void withNoSheetTheCriteriaComeFromHoursStartsAndOutages() {
        LocalDate week = LocalDate.of(2025, 3, 9);
        TestCase market = new TestCase()
                .with(Units.SHEET, "codigo|tecnologia|potencia_maxima_mw", "A|motor|10", "B|motor|10", "S|solar|5")
                .with(
                        Outages.SHEET,
                        "unidad|inicio|fin|tipo",
                        "A|2024-03-09T00:00|2024-03-10T00:00|forzada",
                        "A|2024-03-08T00:00|2024-03-08T05:00|forzada",
                        "A|2025-01-01T00:00|2025-01-02T00:00|mantenimiento");
        List.of(1, 2)
                .forEach(back -> market.hourly(
                        Generation.SHEET, week.minusDays(back), "A", hour -> back == 2 && hour <= 20 ? 5 : 0));
        IntStream.rangeClosed(1, 11)
                .forEach(day -> market.with(
                        DispatchOrders.SHEET,
                        "unidad|emitida|tipo|respuesta",
                        "A|" + LocalDate.of(2025, 2, day) + "T08:00|sincronizar|"
                                + (day <= 3 ? "sin_respuesta" : "aceptada")));
        Review review = market.on(week);

        assertThat(TestCase.printed(
                        new Table<>(Candidate.TABLE, Pradis.candidates(review.market(), review.span(), review.firm()))))
                .containsExactly("2025-03-09,A,28,2,28,1,datos_propios,,", "2025-03-09,B,,0,,0,datos_propios,,");
        assertThat(findings(review, "pradis_historial_corto")).hasSize(1);
    }
}

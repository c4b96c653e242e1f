package cotejo.rules.pradis;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Units;
import cotejo.rules.review.Review;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScrutinyTest {
    private static final LocalDate SUNDAY = LocalDate.of(2025, 3, 9);

    /** Four equal units, two of them one plant. */
    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|tecnologia|potencia_maxima_mw|coefdisp|central",
                    "A|motor|10|1|",
                    "B|motor|10|1|",
                    "P1|motor|10|1|PL",
                    "P2|motor|10|1|PL");

    ScrutinyTest() {
        for (LocalDate week : List.of(SUNDAY, SUNDAY.plusWeeks(1))) {
            Stream.of("A", "B", "P1", "P2")
                    .forEach(unit -> market.with(
                            PradisCriteria.SHEET,
                            "semana|unidad|horas_no_operadas|arranques_fallidos|horas_desde_convocatoria|salidas_forzadas",
                            week + "|" + unit + "|1|0|0|0"));
        }
    }

    private List<String> judged() {
        Review review = market.month();
        return Scrutiny.selections(review.market(), review.span(), review.firm()).stream()
                .map(each ->
                        each.unit() + " " + Numerals.precise(each.probability().value()) + " "
                                + ((Judgement) each.judgement().value()).code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "A|2025-03-08 23:00|2025-03-09 01:00, A 0.25 auditada",
        "A|2025-03-08 23:00|2025-03-12 08:00, A 0.25 auditada",
        "A|2025-03-12 08:00|2025-03-13 00:00, A 0.25 auditada",
        "A|2025-03-12 07:59|2025-03-12 08:01, A 0 no_era_candidata",
        "B|2025-03-12 07:00|2025-03-13 00:00, A 0.333333 auditada",
        "PL|2025-03-12 07:00|2025-03-13 00:00, A 0.5 auditada"
    })
    @Verifies(Rule.PRADIS_AUDIT)
    void aSelectionIsJudgedAtTheMomentOfItsOrder(String outage, String expected) {
        market.with(Outages.SHEET, "unidad|inicio|fin|tipo", outage + "|forzada")
                .with(AvailabilityTests.SHEET, "unidad|aviso", "A|2025-03-12 08:00");

        assertThat(judged()).containsExactly(expected);
        assertThat(TestCase.findings(market.month(), "pradis_elegida_excluida"))
                .hasSize(expected.endsWith("auditada") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource({
        "2025-03-12 12:00, A 0.142857 auditada",
        "2025-03-15 23:30, A 0.000991 auditada",
        "2025-03-16 00:00, A 0 no_era_candidata"
    })
    void withNoOrderAUnitWeighsByItsHoursAsACandidate(String back, String expected) {
        // Half of the week against three whole ones is 1 in 7, and half an hour 1 in 1,009.
        market.with(Outages.SHEET, "unidad|inicio|fin|tipo", "A|2025-03-01 00:00|" + back + "|mantenimiento")
                .with(PradisSelections.SHEET, "semana|unidad", SUNDAY + "|A");

        assertThat(judged()).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource({"PL", "P1 P2"})
    void aPlantIsOneSelectionWithItsUnitsChancesHoweverItIsStated(String codes) {
        Stream.of(codes.split(" ", -1))
                .forEach(code -> market.with(AvailabilityTests.SHEET, "unidad|aviso", code + "|2025-03-12 08:00"));
        market.with(PradisSelections.SHEET, "semana|unidad", SUNDAY + "|P1", SUNDAY + "|A");

        assertThat(judged()).containsExactly("PL 0.5 auditada", "A 0.25 auditada");
        // A: 1/4 + 1/2 × 1/2 + 1/4 × 1/3. PL: 1/2 + 2 × 1/4 × 2/3.
        assertThat(market.month().fairness().get(0).tallies().stream()
                        .mapToDouble(each -> each.expected().value())
                        .toArray())
                .containsExactly(new double[] {7.0 / 12, 7.0 / 12, 5.0 / 6}, TestCase.EXACT);
    }

    @Test
    void aFailedTestDoesNotAccuseItsOwnSelectionNorTheTestThatFollows() {
        market.with(
                AvailabilityTests.SHEET,
                "unidad|aviso|arranco|ultima_salida",
                "A|2025-03-12 08:00|no|2025-03-01 00:00",
                "B|2025-03-10 08:00||",
                "A|2025-03-14 08:00||",
                "A|2025-03-15 08:00||");

        // Its outage is dated back to 1 March, which nobody knew on the 10th or the 12th.
        assertThat(judged()).containsExactly("B 0.25 auditada", "A 0.25 auditada");
        assertThat(market.month().pradis()).extracting(PradisWeek::candidates).containsExactly(4, 3);
    }

    @Test
    void norDoesTheOutageThatWasRecordedForIt() {
        market.with(
                        AvailabilityTests.SHEET,
                        "unidad|aviso|arranco|ultima_salida",
                        "A|2025-03-12 08:00|no|2025-03-01 00:00")
                .with(Outages.SHEET, "unidad|inicio|fin|tipo", "A|2025-03-01 00:00|2025-03-20 00:00|forzada");

        assertThat(TestCase.findings(market.month(), "pradis_elegida_excluida")).isEmpty();
    }

    @Test
    void aUnitThatIsDrawnAfterItFailedWasNoCandidate() {
        market.with(
                AvailabilityTests.SHEET,
                "unidad|aviso|arranco|ultima_salida|motivo",
                "A|2025-03-12 08:00|no|2025-03-01 00:00|",
                "A|2025-03-19 08:00|||sorteada");

        assertThat(judged()).containsExactly("A 0.25 auditada", "A 0 no_era_candidata");
    }

    @Test
    void aPostponedTestIsNotASecondSelection() {
        market.with(PradisSelections.SHEET, "semana|unidad", SUNDAY + "|A", "2025-03-16|B", "2025-03-16|P1")
                .with(AvailabilityTests.SHEET, "unidad|aviso", "A|2025-03-17 08:00");

        assertThat(judged()).containsExactly("A 0.25 auditada", "B 0.25 auditada", "P1 0.25 auditada");
    }
}

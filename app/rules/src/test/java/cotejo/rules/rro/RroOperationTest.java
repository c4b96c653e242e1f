package cotejo.rules.rro;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.BackupAgc;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroAudits;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.inputs.Units;
import cotejo.rules.settlement.Service;
import java.time.LocalDate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Enabled margins are 10 MW for A at 50, 3 MW for S at 80, and 10 MW for C at 20. */
class RroOperationTest {
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable";
    private static final String FAILURES = "unidad|inicio|fin|redespacho|informe_correctivo";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|rango_rro_mw|central",
                    "A|G1|hidro|100|20",
                    "S|G2|motor|50|6",
                    "C|G3|hidro|50|20",
                    "T1|G4|motor|50||T",
                    "T2|G4|motor|50||T")
            .with(RroOffers.SHEET, "unidad|precio", "A|50", "S|80", "C|20")
            .demand(DAY, "D1", hour -> 1);

    private void test(String unit, String from, String until, double margin) {
        market.with(
                TuningTests.SHEET,
                "unidad|inicio|fin|margen_mw",
                unit + "|" + DAY + "T" + from + "|" + DAY + "T" + until + "|" + margin);
    }

    @Test
    @Verifies(Rule.TUNING_MARGIN)
    void aTestNeedsItsPlantsLargestMarginForWholeHours() {
        test("T1", "08:50", "09:05", 4);
        test("T2", "09:00", "10:00", 6);
        market.with(
                RroAssignments.SHEET,
                ASSIGNMENTS,
                DAY + "|9|C|5|5|sintonizacion|G4",
                DAY + "|10|C|6|6|sintonizacion|T2");
        assertThat(market.review().tuning())
                .extracting(each -> each.required().value())
                .containsExactly(4.0, 6.0);
        assertThat(findings(market.review(), "rro_sintonizacion_excesiva")).hasSize(1);
        assertThat(market.lines(Service.RRO)).containsExactly("G3 rro_pago 220.00", "G4 rro_adicional -220.00");
    }

    @Test
    @Verifies(Rule.TUNING_CHARGE)
    void aMarginOnlyPartlySuppliedIsChargedWholeAtTheDearestOffers() {
        test("T1", "09:00", "10:00", 8);
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|10|C|5|5|sintonizacion|G4", DAY + "|10|A|10|10");
        // 3 MW at 80 and 5 at 50 are 490, of which C earns 100; consumers pay 500 − 390.
        assertThat(market.lines(Service.RRO))
                .containsExactly(
                        "D1 rro_cargo -110.00", "G1 rro_pago 500.00", "G3 rro_pago 100.00", "G4 rro_adicional -490.00");
    }

    @ParameterizedTest
    @CsvSource({"no, G2 rro_pago 160.00", "si, G1 rro_pago 200.00"})
    @Verifies(Rule.BACKUP_AGC)
    void onTheBackupSystemThoseWhoRegulatedArePaidUnlessTheyCausedIt(String caused, String line) {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|4|4", DAY + "|2|C|1|1")
                .with(BackupAgc.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw|causante", DAY + "|1|S|2|2|" + caused);
        assertThat(market.lines(Service.RRO)).hasSize(3).contains(line, "G3 rro_pago 20.00");
    }

    @Test
    @Verifies(Rule.RRO_RETURN)
    void aRecoveredUnitWaitsForItsRedispatch() {
        IntStream.rangeClosed(1, 6)
                .forEach(hour -> market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|" + hour + "|A|4|4"));
        market.with(RroFailures.SHEET, FAILURES, "A|" + DAY + "T01:10|" + DAY + "T01:40|" + DAY + "T04:30");
        assertThat(market.review().rro().payments().stream()
                        .filter(each -> each.state() == PayState.FAILED)
                        .map(each -> each.hour().hour()))
                .containsExactly(2, 3, 4);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-11T06:00, 0", "2025-03-11T06:01, 1", "'', 1"})
    @Verifies(Rule.RRO_RETURN)
    void afterADaysBanAUnitReportsBeforeItServes(String reported, int count) {
        market.with(
                        RroFailures.SHEET,
                        FAILURES,
                        "A|" + DAY + "T01:10|" + DAY + "T01:40",
                        "A|" + DAY + "T05:10|" + DAY + "T05:40||" + reported)
                .with(RroAssignments.SHEET, ASSIGNMENTS, "2025-03-11|7|A|4|4");
        assertThat(findings(market.month(), "rro_sin_informe")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"84, 0", "83.9, 1"})
    @Verifies(Rule.RRO_AUDIT)
    void powerAndUpwardMarginStayWithinTheAudit(double audited, int count) {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|4|9")
                .hourly(Generation.SHEET, DAY, "A", hour -> 80)
                .with(RroAudits.SHEET, "semana|unidad|mw", "2025-03-09|A|" + audited, "2025-03-02|A|1");
        assertThat(findings(market.review(), "rro_sobre_auditada")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"13:59, 0", "14:00, 1"})
    @Verifies(Rule.RRO_OFFER)
    void anOfferIsDueBeforeTwoOnWednesday(String time, int count) {
        market.with(RroOffers.SHEET, "unidad|desde|precio|presentada", "A|2025-03-09|50|2025-03-05T" + time);
        assertThat(findings(market.month(), "rro_oferta_tardia")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"2025-05-01, 0", "2025-05-02, 1"})
    @Verifies(Rule.RRO_CAP)
    void theMultiplierChangesOnlyWithASeasonalYear(LocalDate day, int count) {
        assertThat(findings(
                        market.with(Parameters.SHEET, "nombre|valor|desde", "rro_multiplicador|3|" + day)
                                .on(day),
                        "rro_multiplicador_cambia"))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"T1, -490.00", "T2, -490.00", "OWN, -792.00"})
    @Verifies(Rule.TUNING_CHARGE)
    void theDearestOffersAreOfAnyPlantButTheOneUnderTest(String offered, String charge) {
        test("T1", "09:00", "10:00", 8);
        // Its owner's other plant is available: 8 MW at 99.
        market.with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw|rango_rro_mw", "OWN|G4|motor|50|20")
                .with(RroOffers.SHEET, "unidad|precio", offered + "|99")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|10|C|5|5|sintonizacion|G4", DAY + "|10|A|10|10");
        assertThat(market.lines(Service.RRO)).contains("G4 rro_adicional " + charge);
    }

    @ParameterizedTest
    @CsvSource({"T, T1, FAILED", "T1 T2, T, FAILED", "T1, T, PAID"})
    @Verifies(Rule.RRO_RETURN)
    void aPlantFailsWhenAllItsUnitsDoAndTheyFailWithIt(String failing, String assigned, PayState state) {
        Stream.of(failing.split(" ", -1))
                .forEach(unit ->
                        market.with(RroFailures.SHEET, FAILURES, unit + "|" + DAY + "T01:10|" + DAY + "T01:40"));
        market.with(RroOffers.SHEET, "unidad|precio", assigned + "|30")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|2|" + assigned + "|4|4");
        assertThat(market.review().rro().payments())
                .extracting(RroPayment::state)
                .containsExactly(state);
    }
}

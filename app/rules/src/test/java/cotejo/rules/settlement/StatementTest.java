package cotejo.rules.settlement;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Finding;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementTest {
    private static final String ASSIGNMENTS = "fecha|hora|unidad|subir_mw|bajar_mw|motivo|responsable";

    private final TestCase market = new TestCase()
            .with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "A|G1|motor|100", "S|G2|motor|50")
            .with(RroOffers.SHEET, "unidad|precio", "A|50", "S|80");

    private List<String> lines(LocalDate day) {
        return market.on(day).statement().stream()
                .map(line -> line.participant() + " " + line.concept().code() + " "
                        + StatementLine.TABLE.field("monto_usd").orElseThrow().valueOf(line))
                .toList();
    }

    @Test
    @Verifies(Rule.RRO_CHARGE)
    void consumersShareEachHourByItsEnergy() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY + "|2|A|4|4")
                .demand(DAY, "D1", hour -> hour == 1 ? 30 : 10)
                .demand(DAY, "D2", hour -> 10);

        assertThat(lines(DAY)).containsExactly("D1 rro_cargo -175.00", "D2 rro_cargo -125.00", "G1 rro_pago 300.00");
    }

    @Test
    @Verifies(Rule.STATEMENT)
    void theOddCentGoesToTheLargestRemainder() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2")
                .demand(DAY, "D1", hour -> 33_333)
                .demand(DAY, "D2", hour -> 33_334)
                .demand(DAY, "D3", hour -> 33_333);

        assertThat(lines(DAY))
                .containsExactly(
                        "D1 rro_cargo -33.33", "D2 rro_cargo -33.34", "D3 rro_cargo -33.33", "G1 rro_pago 100.00");
    }

    @Test
    void halfACentRoundsUp() {
        // In binary, 1.005 is just below the half.
        market.with(RroOffers.SHEET, "unidad|precio", "A|1.005")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|1|1")
                .demand(DAY, "D1", hour -> 1);

        assertThat(lines(DAY)).containsExactly("D1 rro_cargo -1.01", "G1 rro_pago 1.01");
    }

    @Test
    void substitutionChargesAndAdditionalMarginsDoNotFallOnConsumers() {
        market.with(
                        RroAssignments.SHEET,
                        ASSIGNMENTS,
                        DAY + "|5|A|2|2",
                        DAY + "|5|S|2|2|sustitucion|A",
                        DAY + "|9|S|1|1|sintonizacion|A",
                        DAY + "|9|S|3|3|consumidor|D1")
                .with(RroFailures.SHEET, "unidad|inicio|fin", "A|2025-03-10 01:00|2025-03-10 06:00")
                .demand(DAY, "D1", hour -> 1);

        assertThat(lines(DAY))
                .containsExactly(
                        "D1 rro_cargo -100.00",
                        "D1 rro_adicional -240.00",
                        "G1 rro_sustitucion -60.00",
                        "G1 rro_adicional -80.00",
                        "G2 rro_pago 480.00");
    }

    @Test
    void theOwnerOfTheDayIsPaidAndAPlantStandsForAnUnknownOne() {
        market.with(Units.SHEET, "codigo|desde|central|tecnologia|potencia_maxima_mw", "A|2025-03-11|PLANT|motor|100")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY.plusDays(1) + "|1|A|4|4")
                .demand(DAY, "D1", hour -> 1)
                .demand(DAY.plusDays(1), "D1", hour -> 1);

        assertThat(lines(DAY)).contains("G1 rro_pago 100.00", "PLANT rro_pago 200.00");
    }

    @ParameterizedTest
    @CsvSource({"2021-11-09, -750.00, -250.00", "2021-11-10, -130.00, -870.00"})
    @Verifies(Rule.RRA_CHARGE)
    void fastReserveIsSharedByEveningPeakAndLaterByEnergy(LocalDate day, String first, String second) {
        // D1 peaks at 30 in hour 19, and uses 130 in all; D2's 640 in hour 21 is outside 18:00 to 20:00, and it uses
        // 870.
        market.with(
                        RraOffers.SHEET,
                        "unidad|desde|hasta|potencia_kw|precio|minutos",
                        "A|" + day + "|" + day + "|10000|3|10")
                .with(RraNeeds.SHEET, "potencia_kw", "10000")
                .demand(day, "D1", hour -> hour == 19 ? 30 : hour == 18 ? 100 : 0)
                .demand(day, "D2", hour -> hour == 21 ? 640 : 10);

        assertThat(lines(day))
                .containsExactly("D1 rra_cargo " + first, "D2 rra_cargo " + second, "G1 rra_pago 1000.00");
    }

    @Test
    void penaltiesAbovePaymentsAreACredit() {
        market.parameter("prefp", "3.1")
                .with(
                        RraOffers.SHEET,
                        "unidad|desde|hasta|potencia_kw|precio|minutos",
                        "A|" + DAY + "|" + DAY + "|10000|3|10")
                .with(RraNeeds.SHEET, "potencia_kw", "10000")
                .with(RraStates.SHEET, "fecha|unidad|estado", DAY + "|A|incumplimiento")
                .demand(DAY, "D1", hour -> 1);

        assertThat(lines(DAY)).containsExactly("D1 rra_cargo 2000.00", "G1 rra_incumplimiento -2000.00");
    }

    @Test
    void aGapInDemandLeavesTheChargesUncomputedAndThePayStanding() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|7|A|2|2")
                .demand(DAY, "D1", hour -> hour == 7 ? Double.NaN : 1)
                .demand(DAY, "D2", hour -> 1);

        assertThat(lines(DAY)).containsExactly("D1 rro_cargo null", "D2 rro_cargo null", "G1 rro_pago 100.00");
        assertThat(findings(market.review(), "demanda_con_huecos"))
                .extracting(Finding::subject)
                .containsExactly("D1");
    }

    @Test
    void aGapInAnHourThatCostsNothingHarmsNoFigure() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|8|A|2|2")
                .demand(DAY, "D1", hour -> hour == 7 ? Double.NaN : 1);

        assertThat(lines(DAY)).contains("D1 rro_cargo -100.00");
    }

    @Test
    void aNewcomerPaysOnlyFromItsFirstDay() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY.plusDays(1) + "|1|A|2|2")
                .demand(DAY, "D1", hour -> 1)
                .demand(DAY.plusDays(1), "D1", hour -> 1)
                .demand(DAY.plusDays(1), "NEW", hour -> 1);

        assertThat(lines(DAY)).contains("D1 rro_cargo -150.00", "NEW rro_cargo -50.00");
        assertThat(findings(market.review(), "demanda_parte_del_mes"))
                .extracting(Finding::subject)
                .contains("NEW");
    }

    @Test
    void aCostOnADayWithNoDemandAtAllIsNotDropped() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY.plusDays(1) + "|1|A|2|2")
                .demand(DAY, "D1", hour -> 1);

        assertThat(lines(DAY)).containsExactly("D1 rro_cargo null", "G1 rro_pago 200.00");
        assertThat(findings(market.review(), "cargo_sin_repartir")
                        .get(0)
                        .atStake()
                        .value())
                .isEqualTo(100);
    }

    @Test
    void withNoDemandSheetThereAreNoLinesOnlyAFinding() {
        market.with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2");

        assertThat(lines(DAY)).isEmpty();
        assertThat(findings(market.review(), "rro_sin_liquidar")).hasSize(1);
    }

    @Test
    void aLineThatLacksAnUnpricedAssignmentSaysSo() {
        market.with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "X|G1|motor|9")
                .with(RroAssignments.SHEET, ASSIGNMENTS, DAY + "|1|A|2|2", DAY + "|1|X|2|2")
                .demand(DAY, "D1", hour -> 1);

        assertThat(market.review().statement())
                .extracting(StatementLine::completeness)
                .containsExactly(Completeness.PARTIAL, Completeness.PARTIAL);
    }
}

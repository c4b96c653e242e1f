package cotejo.rules.regulating;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PeakDay;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.settlement.Service;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each unit generates 100 MWh and so must hold 3 MW. Nodal prices are 50, 100 and 50. */
class RegulatingTest {
    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|fpne",
                    "A|G1|motor|200|1",
                    "B|G2|motor|200|2",
                    "C|G3|motor|200|1")
            .prices(DAY, 50)
            .hourly(Generation.SHEET, DAY, "A", hour -> 100)
            .hourly(Generation.SHEET, DAY, "B", hour -> 100)
            .hourly(Generation.SHEET, DAY, "C", hour -> 100)
            .demand(DAY, "D1", hour -> 30)
            .demand(DAY, "D2", hour -> 10);

    private List<String> holding(String... rows) {
        Stream.of(rows)
                .forEach(row -> market.with(
                        RegulatingReserve.SHEET,
                        "fecha|hora|unidad|disponible_mw|comprada_mw|vendida_mw",
                        DAY + "|1|" + row));
        return market.lines(Service.REGULATING);
    }

    @Test
    @Verifies(Rule.REGULATING_BALANCE)
    void theBalanceCountsContractsAndAUnitWithNoRowIsAFinding() {
        assertThat(holding("A|2|1.5|0.5", "B|5||2")).isEmpty();
        assertThat(market.review().regulating())
                .extracting(each -> each.balance().value())
                .containsExactly(0.0, 0.0);
        assertThat(findings(market.review(), "rrr_sin_fila").get(0).message().values())
                .containsEntry("units", List.of(new UnitCode("C")));
    }

    @ParameterizedTest
    @CsvSource({"saldo, 25.00, 75.00", "reserva_aportada, 40.00, 60.00"})
    @Verifies({Rule.REGULATING_SURPLUS, Rule.REGULATING_PURCHASE})
    void withEnoughReserveTheSellersShareWhatWasCollected(String reading, String second, String third) {
        market.parameter("rrr_reparto", reading);
        assertThat(holding("A|1", "B|4", "C|6"))
                .containsExactly("G1 rrr -100.00", "G2 rrr " + second, "G3 rrr " + third);
        assertThat(market.printed("posdespacho").get(0).split(",", -1)[12]).isEqualTo("100");
    }

    @Test
    @Verifies(Rule.REGULATING_SURPLUS)
    void balancesThatSumToZeroAreEnough() {
        assertThat(holding("B|2", "C|4")).containsExactly("G2 rrr -100.00", "G3 rrr 100.00");
    }

    @Test
    @Verifies(Rule.REGULATING_SHORTFALL)
    void withTooLittleConsumersGetTheRest() {
        assertThat(holding("A|0", "C|4"))
                .containsExactly("D1 rrr 75.00", "D2 rrr 25.00", "G1 rrr -150.00", "G3 rrr 50.00");
    }

    @Test
    @Verifies(Rule.REGULATING_SHORTFALL)
    void sellersAreScaledDownToWhatWasCollected() {
        assertThat(holding("A|0", "B|5")).containsExactly("G1 rrr -150.00", "G2 rrr 150.00");
    }

    @Test
    void oneUnknownBalanceLeavesThePurchasesStanding() {
        market.hourly(Generation.SHEET, DAY, "C", hour -> Double.NaN);
        assertThat(holding("A|1", "B|9", "C|6")).containsExactly("G1 rrr -100.00");
        assertThat(findings(market.review(), "rrr_no_calculable")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2.1, 1"})
    @Verifies(Rule.SPINNING_RESERVE)
    void spinningReserveAddsBothReservesAndIsSetAgainstTheNeed(String percent, int count) {
        IntStream.rangeClosed(1, 24)
                .forEach(hour -> market.with(
                        RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|" + hour + "|A|8|6"));
        market.parameter("rro_necesidad_porcentaje", percent);
        assertThat(market.review().spinningReserve().get(0).total().value()).isEqualTo(9 + 8);
        assertThat(findings(market.review(), "rro_insuficiente")).hasSize(count);
    }

    private void offerFastReserve(double need) {
        market.with(RraOffers.SHEET, "unidad|potencia_kw|precio|minutos", "A|60000|5|10")
                .with(RraNeeds.SHEET, "potencia_kw", "" + need);
    }

    @ParameterizedTest
    @CsvSource({"105000, 0", "104999, 1"})
    @Verifies(Rule.RRA_NEED)
    void theFastReserveNeedIsAtLeastThePeakDaysMeanSpinningReserve(double need, int count) {
        offerFastReserve(need);
        IntStream.rangeClosed(1, 24)
                .forEach(hour -> Stream.of(2021, 2024)
                        .forEach(year -> market.with(
                                PeakDay.SHEET,
                                "anio|hora|generacion_mw|rro_subir_pct",
                                year + "|" + hour + "|" + (hour <= 12 ? "1000|2" : "2000|5"))));
        // Twelve hours of 5 % of 1,000 MW and twelve of 8 % of 2,000 MW.
        FastReserveFloor floor = market.review().fastReserveFloor().get(0);
        assertThat(floor.minimum().value()).isCloseTo(105_000, EXACT);
        assertThat(floor.shortfall().value()).isCloseTo(45_000, EXACT);
        assertThat(findings(market.review(), "rra_necesidad_baja")).hasSize(count);
        assertThat(market.on(LocalDate.of(2022, 4, 30)).fastReserveFloor()).isEmpty();
    }

    @Test
    @Verifies(Rule.RRA_NEED)
    void withNoPlannedDayTheDateOfTheProjectedPeakIsUsedAsLoaded() {
        offerFastReserve(1);
        assertThat(market.review().fastReserveFloor().get(0).minimum().isKnown())
                .isFalse();
        market.with(ProjectedPeak.SHEET, "anio|fecha|kw", "2024|" + DAY + "|1")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|A|24|0");
        assertThat(market.review().fastReserveFloor().get(0).minimum().value()).isCloseTo(10_000, EXACT);
    }
}

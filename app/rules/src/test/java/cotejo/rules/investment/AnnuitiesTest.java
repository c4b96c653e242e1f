package cotejo.rules.investment;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.AgcInvestments;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.Units;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnuitiesTest {
    private static final String BLACK_START = "unidad|vnra_usd|aceptado_usd|combustible_usd|habilitada|desde";

    private final TestCase market = new TestCase()
            .with(
                    Units.SHEET,
                    "codigo|participante|tecnologia|potencia_maxima_mw|contrato_existente",
                    "A|G1|hidro|9",
                    "OLD|G2|motor|9|si")
            .demand(DAY, "D1", hour -> 1)
            .demand(DAY.plusDays(1), "D1", hour -> 2)
            .demand(DAY, "D2", hour -> 1);

    @Test
    @Verifies(Rule.BLACK_START)
    void aTwelfthOfTheAnnuityIsSharedByTheMonthsEnergy() {
        // 1,200,000 × 0.10607925 ÷ 12.
        assertThat(market.with(BlackStart.SHEET, BLACK_START, "A|1200000").lines(Service.BLACK_START))
                .containsExactly(
                        "D1 arranque_negro_cargo -7955.94",
                        "D2 arranque_negro_cargo -2651.98",
                        "G1 arranque_negro_pago 10607.92");
    }

    @ParameterizedTest
    @CsvSource({"A|9000000|1500000|300000, 10607.925", "A|1200000|||no, 0", "A|3720000||||2025-03-22, 10607.925"})
    @Verifies(Rule.BLACK_START)
    void onlyTheAcceptedValueOfAnEnabledUnitIsPaidWithoutItsFuel(String row, double payment) {
        assertThat(market.with(BlackStart.SHEET, BLACK_START, row)
                        .review()
                        .monthly(Services::blackStart)
                        .get(0)
                        .payment()
                        .value())
                .isCloseTo(payment, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 4"})
    @Verifies(Rule.BLACK_START)
    void nobodyIsPaidWhereExistingContractsSuffice(String needed, int lines) {
        assertThat(market.parameter("arranque_negro_unidades", needed)
                        .with(BlackStart.SHEET, BLACK_START, "A|1200000", "OLD|1200000")
                        .lines(Service.BLACK_START))
                .hasSize(lines);
    }

    @Test
    void aMonthWithNoDataHasNoAnnuity() {
        assertThat(market.with(BlackStart.SHEET, BLACK_START, "A|1200000")
                        .on(DAY.plusMonths(1))
                        .monthly(Services::blackStart))
                .isEmpty();
    }

    @Test
    @Verifies(Rule.AGC_INVESTMENT)
    void anAgcInvestmentIsRepaidOnlyIfItWasRequired() {
        market.parameter("agc_tasa", "0")
                .parameter("agc_anios", "10")
                .with(AgcInvestments.SHEET, "unidad|inversion_usd|requerida", "A|48000", "OLD|48000|no");
        assertThat(market.lines(Service.AGC))
                .containsExactly("D1 agc_cargo -300.00", "D2 agc_cargo -100.00", "G1 agc_pago 400.00");
    }
}

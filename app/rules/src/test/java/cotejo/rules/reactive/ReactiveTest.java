package cotejo.rules.reactive;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.inputs.Units;
import cotejo.rules.settlement.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReactiveTest {
    private static final String UNITS = "fecha|hora|unidad|requerida_mvar|entregada_mvar|capacidad_mvar";
    private static final String CONSUMERS = "fecha|hora|participante|consumida_mvar|factor_exigido";

    private final TestCase market = new TestCase()
            .with(Units.SHEET, "codigo|participante|tecnologia|potencia_maxima_mw", "A|G1|motor|90")
            .demand(DAY, "D1", hour -> 40);

    private double deficit() {
        return market.review().reactive().stream()
                .mapToDouble(each -> each.deficit().value())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"20|12, 8", "20|20, 0", "20|25, 0", "20|12|15, 3", "-10|-4, 6", "-10|2, 12", "-10|-12, 0"})
    @Verifies(Rule.REACTIVE_DEFICIT)
    void aUnitOwesWhatWasRequiredOfItWithinItsCapability(String row, double expected) {
        market.with(ReactivePower.OF_UNITS, UNITS, DAY + "|1|A|" + row);
        assertThat(deficit()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"30|0.8, 0", "34|0.8, 4", "-34|0.8, 4", "20, 0.627116"})
    @Verifies(Rule.REACTIVE_DEFICIT)
    void aConsumerOwesWhatItsPowerFactorDoesNotAllow(String row, double expected) {
        // At 0.8, 40 MW allow 30 Mvar; at the default 0.9, 19.372884.
        market.with(ReactivePower.OF_CONSUMERS, CONSUMERS, DAY + "|1|D1|" + row);
        assertThat(deficit()).isCloseTo(expected, within(1e-6));
    }

    @Test
    @Verifies(Rule.REACTIVE_CHARGE)
    void anHoursCostIsSharedByItsDeficits() {
        market.with(ReactivePower.OF_UNITS, UNITS, DAY + "|1|A|20|12", DAY + "|2|A|20|0")
                .with(ReactivePower.OF_CONSUMERS, CONSUMERS, DAY + "|1|D1|34|0.8")
                .with(ReactivePower.COSTS, "fecha|hora|participante|costo_usd", DAY + "|1|T1|900", DAY + "|3|T1|50");
        assertThat(market.lines(Service.REACTIVE))
                .containsExactly("D1 reactiva_cargo -300.00", "G1 reactiva_cargo -600.00", "T1 reactiva_pago 950.00");
        assertThat(findings(market.review(), "reactiva_sin_deficit")).hasSize(1);
    }
}

package cotejo.rules.verification;

import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.ProgrammeForced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceVerificationTest {
    private static PriceCheck firstHour(ProgrammeCase programme, double published) {
        return programme.published(published).market.review().priceChecks().get(0);
    }

    /** Referred, A costs 50 and B 100. */
    private static ProgrammeCase running(double cheap, double dear) {
        return new ProgrammeCase().plant("A", 40, cheap).plant("B", 80, dear);
    }

    @ParameterizedTest
    @CsvSource({"100, 10.02, 100, B", "100, 10, 50, A", "100, 0, 50, A", "80, 30, 100, B", "79.9, 30, 50, A"})
    @Verifies(Rule.PRICE_CHECK)
    void theDearestUnitAboveItsMinimumSetsThePriceUnlessCheaperPowerIsLeftUnused(
            double cheap, double dear, double price, String unit) {
        PriceCheck check = firstHour(running(cheap, dear), 1);

        assertThat(check.computed().value()).isCloseTo(price, EXACT);
        assertThat(check.marginal()).hasToString(unit);
    }

    @Test
    @Verifies(Rule.PRICE_CHECK)
    void aForcedUnitSetsNoPriceAndIsNamedWhenThePublishedPriceIsItsCost() {
        PriceCheck check = firstHour(
                running(100, 30)
                        .with(
                                ProgrammeForced.SHEET,
                                "planta|motivo|inicio|fin|unidad",
                                "B|PRUEBAS|2025-03-10T00:00|2025-03-10T01:00|B"),
                100);

        assertThat(check.computed().value()).isCloseTo(50, EXACT);
        assertThat(check.obstacle()).isEqualTo(Obstacle.LISTED_FORCED);
    }

    @Test
    void aMismatchSaysWhatStandsInTheWay() {
        assertThat(firstHour(running(100, 30), 100.004).obstacle()).isNull();
        assertThat(firstHour(running(100, 30), 50).obstacle()).isEqualTo(Obstacle.DEARER_UNIT);
        assertThat(firstHour(running(100, 10), 100).obstacle()).isEqualTo(Obstacle.AT_MINIMUM);
        assertThat(firstHour(running(100, 30), 77).obstacle()).isEqualTo(Obstacle.NO_UNIT);
    }
}

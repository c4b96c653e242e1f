package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.remuneration.GeneratorCase.MONTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.Settlement;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnDemandTest {
    private static final ParticipantCode OWN = new ParticipantCode("D1");

    private static Settlement withDemand(double megawattHours) {
        GeneratorCase month = new GeneratorCase();
        new Span.OneMonth(MONTH).days().forEach(day -> month.market.demand(day, OWN.text(), hour -> megawattHours));
        return month.review().settlement(MONTH);
    }

    private static double charge(Settlement month, ParticipantCode payer) {
        return month.linesOf(payer).stream()
                .filter(line -> line.concept() == Concept.RRO_CHARGE)
                .mapToDouble(line -> line.amount().value())
                .sum();
    }
    /** The market pays 25,531.57 + 31 × (60 + 61) = 29,282.57, on a published demand of 100 MWh an hour. */
    @ParameterizedTest
    @CsvSource({"2, -585.65", "89.9, -26325.03", "90, -29282.57", "104, -29282.57"})
    @Verifies(Rule.RRO_CHARGE)
    void underNineTenthsOfTheSystemADemandPaysOnlyItsShare(double demand, double expected) {
        assertThat(charge(withDemand(demand), OWN)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 10)
    void theRestOfTheMarketPaysTheRemainder(@ForAll @IntRange(min = 1, max = 1100) int tenths) {
        Settlement month = withDemand(tenths / 10.0);
        assertThat(charge(month, OWN) + charge(month, Consumption.REST_OF_MARKET))
                .isCloseTo(-29_282.57, within(1e-6));
    }

    @Test
    void withNoProgrammeTheSharesSayWhatTheyRestOn() {
        TestCase market = new TestCase()
                .with(RroOffers.SHEET, "unidad|precio", "A|50")
                .with(RroAssignments.SHEET, "fecha|hora|unidad|subir_mw|bajar_mw", DAY + "|1|A|2|2")
                .demand(DAY, "D1", hour -> 1);
        assertThat(market.kinds()).contains("demanda_sin_comprobar");
    }
}

package cotejo.rules.explain;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.TestCase;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.table.Completeness;
import cotejo.rules.text.Message;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FootingTest {
    private static final Term TERM = new Term("column.en_juego_usd", Measure.USD);

    private static Quantity price(boolean programmed) {
        String[] lines = {"unidad|precio", "A|10"};
        TestCase market = programmed
                ? new TestCase().programmed(RroOffers.SHEET, DAY, lines)
                : new TestCase().with(RroOffers.SHEET, lines);
        return market.rows().get(0).figure(RroOffers.PRICE);
    }

    @Property(tries = 50, seed = "14")
    void aFigureRestsOnWhateverItsOperandsDoAndCoversAsLittleAsTheLeast(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 1, max = 62) Integer> kinds) {
        List<Quantity> operands = kinds.stream()
                .<Quantity>map(
                        kind -> price(kind % 2 == 0).times(2).named(TERM).covering(new Coverage((kind + 1) / 2, 31)))
                .toList();

        Footing footing = Figure.sum(operands).over(3).named(TERM).footing();

        assertThat(footing.programmed()).isEqualTo(kinds.stream().anyMatch(kind -> kind % 2 == 0));
        assertThat(footing.measured()).isEqualTo(kinds.stream().anyMatch(kind -> kind % 2 == 1));
        assertThat(footing.coverage()).isEqualTo(new Coverage((Collections.min(kinds) + 1) / 2, 31));
    }

    @Test
    void aCheckThatCouldNotBeMadeIsAnAssumption() {
        Derived paid = price(true).named(TERM);
        Message reason = Message.of("gap.noStake");

        assertThat(paid.footing().support()).contains(Support.PROGRAMMED);
        assertThat(paid.because(reason, Quantity.missing(TERM, List.of(), reason))
                        .footing()
                        .support())
                .contains(Support.PROGRAMMED_AND_ASSUMED);
    }

    @Test
    void aWholePeriodDoesNotMakeAPartialPartWhole() {
        Derived part = price(false).named(TERM).covering(new Coverage(30, 31));

        assertThat(Completeness.of(part.times(2).named(TERM).covering(new Coverage(31, 31))))
                .isEqualTo(Completeness.PARTIAL);
    }

    @Test
    void theDaysBetweenTwoThatHaveDataAreNotCovered() {
        TestCase market = new TestCase().demand(DAY, "D", hour -> 1).demand(DAY.plusDays(5), "D", hour -> 1);

        assertThat(market.printed("indicadores")).singleElement().asString().contains(",48,", "2 de 31 días");
    }
}

package cotejo.rules.verification;

import static cotejo.rules.TestCase.DAY;
import static cotejo.rules.TestCase.EXACT;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.review.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealPricesTest {
    /** Referred, A costs 50, and B and its idle twin 100, or 120 at B's first step. */
    private static ProgrammeCase at(double real) {
        ProgrammeCase programme = new ProgrammeCase()
                .keyed()
                .steam("A", 40, 100)
                .steam("B", 80, 30)
                .steam("C", 80, 0)
                .with(PartLoads.SHEET, "unidad|desde|hasta_mw|cvg", "B|" + DAY + "|20|96", "B|" + DAY + "||80")
                .published(100);
        programme.market.hourly(SpotPrices.SHEET, DAY, "", hour -> hour == 1 ? real : 50);
        return programme;
    }

    @ParameterizedTest
    @CsvSource({"50.004, [A], LISTED, 0", "100, '[B, C]', LISTED, 0", "120, [B], PART_LOAD, 0", "50.006, [], NONE, 1"})
    @Verifies(Rule.REAL_PRICE)
    void aRealPriceIsSomeUnitsCostOrAQuestion(double real, String units, CostMatch match, int questions) {
        ProgrammeCase programme = at(real);
        Review review = programme.market.review();
        RealPrice first =
                RealPrices.compute(review.market(), review.span()).rows().get(0);

        assertThat(first.units()).hasToString(units);
        assertThat(first.match()).isEqualTo(match);
        assertThat(first.gap().value()).isCloseTo(real - 100, EXACT);
        assertThat(programme.findings("poe_real_sin_unidad")).hasSize(questions);
    }

    /** B runs 30 MWh at a cost of 80, where its node pays 60 × 0.8. */
    @Test
    void anOvercostIsPaidAtTheRealPriceWhileTheForecastIsStillChecked() {
        ProgrammeCase programme =
                at(60).with(ForcedGeneration.SHEET, "fecha|hora|unidad|causa", DAY + "|1|B|seguridad");

        assertThat(programme.market.printed("forzada"))
                .singleElement()
                .asString()
                .contains(",80,48,960,");
        assertThat(programme.market.review().priceChecks()).allMatch(PriceCheck::matches);
    }
}

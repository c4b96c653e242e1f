package cotejo.rules.remuneration;

import static cotejo.rules.TestCase.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WaterfallTest {
    private static List<WaterfallStep> steps(GeneratorCase month, Concept concept) {
        return month.view().waterfall().stream()
                .filter(step -> step.concept() == concept)
                .toList();
    }

    private static List<String> moves(GeneratorCase month, Concept concept) {
        return steps(month, concept).stream()
                .filter(step -> step.amount().value() != 0)
                .map(step -> step.stair() + " "
                        + (step.amount().isKnown()
                                ? Numerals.fixed(step.amount().value(), 2)
                                : "?"))
                .toList();
    }

    @Test
    void theMeterAndThenTheRealPriceMoveForcedPay() throws Refusal {
        GeneratorCase month = new GeneratorCase().named().filed("Pago por generación forzada 12,001.00");
        month.market.hourly(Generation.SHEET, DAY, "M", hour -> 12).prices(DAY, 55);
        // 2 MWh × 40, and then 12 MWh × −5.
        assertThat(moves(month, Concept.FORCED_PAYMENT))
                .containsExactly(
                        "PROGRAMMED 12,400.00",
                        "METER 80.00",
                        "REAL_PRICE -60.00",
                        "COMPUTED 12,420.00",
                        "UNEXPLAINED -419.00",
                        "FILED 12,001.00");
        // With the real price in force, the same 2 MWh earn 35 each.
        assertThat(month.view().meterEffect().figure().value()).isEqualTo(70);
        assertThat(GeneratorCase.words(Message.sentences(
                        Claim.of(month.view(), "").details().get(0).paragraphs())))
                .contains("12,400.00", "Medidor: US$ 80.00", "POE real: US$ -60.00");
    }

    @Test
    void theCapAndFailuresMoveRroPayAndAreUnknownWithoutTheirData() throws Refusal {
        GeneratorCase month = new GeneratorCase().named().filedRro(23_000);
        assertThat(moves(month, Concept.RRO_PAYMENT)).contains("CAP ?", "FAILURES ?");
        month.market
                .monthlyPrices(12, 22)
                .with(RroFailures.SHEET, "unidad|inicio|fin", "H1|" + DAY + "T00:00|" + DAY + "T00:50");
        // (47 − 44) × 408 MW, and 40 × 10 MW.
        assertThat(moves(month, Concept.RRO_PAYMENT))
                .containsExactly(
                        "PROGRAMMED 25,531.57",
                        "CAP -1,224.00",
                        "FAILURES -400.00",
                        "COMPUTED 23,907.57",
                        "UNEXPLAINED -907.57",
                        "FILED 23,000.00");
    }

    @Property(seed = "1", tries = 6)
    void theStepsAddUpToTheFiledFigure(
            @ForAll @IntRange(min = 1, max = 20) int metered,
            @ForAll @IntRange(min = 20, max = 99) int price,
            @ForAll @IntRange(max = 2_000_000) int cents)
            throws Refusal {
        GeneratorCase month =
                new GeneratorCase().named().filed("Pago por generación forzada " + Numerals.fixed(cents / 100.0, 2));
        month.market.hourly(Generation.SHEET, DAY, "M", hour -> metered + 0.137).prices(DAY, price + 0.29);
        assertThat(steps(month, Concept.FORCED_PAYMENT).stream()
                        .filter(step -> step.stair() == Stair.PROGRAMMED
                                || !step.stair().isLevel())
                        .mapToDouble(step -> step.amount().result().orElse(0.0))
                        .sum())
                .isCloseTo(cents / 100.0, within(1e-6));
    }
}

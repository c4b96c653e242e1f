package cotejo.rules.verification;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plant or an import that a programme runs in an hour.
 *
 * @param cost in the merit list of the hour's band, whatever its load
 * @param bar what keeps it from setting the price, if anything does
 * @param reason the same in words, or that nothing does
 * @param evidence the cells that show it
 * @param onOneEngine it may set the price only because its minimum power is one whole engine
 */
public record RunningUnit(
        UnitCode code,
        Quantity cost,
        double megawatts,
        @Nullable Obstacle bar,
        Message reason,
        Supplier<List<Step>> evidence,
        boolean onOneEngine) {
    RunningUnit(
            UnitCode code,
            Quantity cost,
            double megawatts,
            @Nullable Obstacle bar,
            Message reason,
            Supplier<List<Step>> evidence) {
        this(code, cost, megawatts, bar, reason, evidence, false);
    }

    private static final Term ROLE = Term.of("term.priceRole");

    public boolean maySetPrice() {
        return bar == null;
    }

    /** Whether it may set the price, and why. */
    public Step explanation() {
        return new Decision(
                ROLE,
                cost.about(),
                bar == null ? Message.of("poe.free") : bar,
                Rule.PRICE_CHECK.clause(),
                reason,
                Stream.concat(Stream.<Step>of(cost), evidence.get().stream()).toList());
    }
}

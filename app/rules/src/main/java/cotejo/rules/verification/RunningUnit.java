package cotejo.rules.verification;

import cotejo.rules.explain.Quantity;
import cotejo.rules.market.UnitCode;
import org.jspecify.annotations.Nullable;

/**
 * A plant or an import that a programme runs in an hour.
 *
 * @param spare what a thermal unit or an import could give besides, in MW
 * @param bar what keeps it from setting the price, if anything does
 */
record RunningUnit(
        UnitCode code,
        Quantity cost,
        Quantity power,
        double spare,
        @Nullable Obstacle bar) {
    RunningUnit barred(Obstacle reason) {
        return bar != null ? this : new RunningUnit(code, cost, power, spare, reason);
    }
}

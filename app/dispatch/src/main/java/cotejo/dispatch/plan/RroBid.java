package cotejo.dispatch.plan;

import cotejo.rules.explain.Quantity;
import cotejo.rules.market.UnitCode;

/** A unit's offer of RRO: its price on (up + down) ÷ 2, and the range that both margins share. */
public record RroBid(UnitCode unit, Quantity offered, double range) {
    /** NCC-8 A.8.1.1.7 b: a margin is none, or at least this many MW. */
    public static final double LEAST_MARGIN = 1;

    public double price() {
        return offered.value();
    }
}

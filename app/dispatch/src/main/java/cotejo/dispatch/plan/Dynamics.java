package cotejo.dispatch.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ties a plant's periods together. Ramps are in MW an hour, and bear on its power above the minimum.
 *
 * @param startLimit the most MW, with upward reserve, in the period in which it starts
 * @param stopLimit likewise in the period before it stops
 * @param startCosts ascending in both time and cost; the first also holds for any shorter time
 * @param initial with none, the first period is free of whatever came before
 */
public record Dynamics(
        double rampUp,
        double rampDown,
        double startLimit,
        double stopLimit,
        long minutesUp,
        long minutesDown,
        List<StartCost> startCosts,
        @Nullable Initial initial) {
    public static final double NO_LIMIT = 1e7;
    public static final Dynamics FREE = new Dynamics(NO_LIMIT, NO_LIMIT, NO_LIMIT, NO_LIMIT, 0, 0, List.of(), null);

    /** What a start costs after at least so long off. */
    public record StartCost(long minutesOff, double cost) {}

    /** The power before the first period, and for how long the plant had been on, or at 0 off. */
    public record Initial(double power, long minutes) {
        public static final long LONG = 1_000_000;

        public boolean isOn() {
            return power > 0;
        }
    }
}

package cotejo.rules.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Compares and rounds doubles as the decimals that they stand for. */
public final class Decimals {
    /** Far above the error of a few binary operations, far below any difference that someone would type. */
    private static final double RELATIVE_NOISE = 1e-12;

    private static final double ORDER_RESOLUTION = 1e10;
    private static final int SETTLED_DECIMALS = 7;

    /** Within these bounds binary rounding agrees with decimal rounding, and is far quicker. */
    private static final double EXACT_BELOW = 1e9;

    private static final double CLEAR_OF_A_HALF = 0.499;

    private Decimals() {}

    public static boolean exceeds(double value, double threshold) {
        return value - threshold > RELATIVE_NOISE * Math.max(1, Math.max(Math.abs(value), Math.abs(threshold)));
    }

    /** A sort key under which 10 ÷ 1 and 10.2 ÷ 1.02 tie. Unknown values sort last. */
    public static double orderKey(double value) {
        return Math.rint(value * ORDER_RESOLUTION) + 0.0;
    }

    /** Halves go away from zero, also where a long sum has left one a hair short. */
    static double roundHalfUp(double value, int decimals) {
        double scale = Math.pow(10, decimals);
        double scaled = value * scale;
        if (Math.abs(value) < EXACT_BELOW && Math.abs(scaled - Math.rint(scaled)) < CLEAR_OF_A_HALF) {
            return Math.rint(scaled) / scale + 0.0;
        }
        return Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value)
                        .setScale(SETTLED_DECIMALS, RoundingMode.HALF_UP)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue();
    }
}

package cotejo.desktop.forced;

import cotejo.desktop.widgets.Plot;
import cotejo.rules.market.ForcedCause;

/** A cause has the same colour in every plot. */
final class CauseColours {
    private CauseColours() {}

    /** There are more causes than colours, and the last two are rare. */
    static String of(ForcedCause cause) {
        return cause == ForcedCause.WATER_RELEASE || cause == ForcedCause.REMAINDER ? "idle" : Plot.colour(cause);
    }
}

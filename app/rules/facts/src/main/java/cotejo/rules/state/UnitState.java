package cotejo.rules.state;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit or a plant at one moment, or at the worst of a period.
 *
 * @param isOut whether all of it is out; a plant with a unit left is not
 * @param offered what it would have if nothing took power from it
 * @param cause what prevails of all that takes power from it; nothing if it is whole
 */
public record UnitState(
        UnitCode unit,
        boolean isOut,
        Quantity power,
        Quantity offered,
        @Nullable UnitEvent cause) {

    /** The worst first. */
    static final Comparator<UnitState> WORST = Comparator.comparing((UnitState state) -> !state.isOut)
            .thenComparingDouble(state -> state.power.result().orElse(-1.0));

    /** Nothing if it is whole, and a derating if only part of it is out. */
    public Optional<OutageType> type() {
        return Optional.ofNullable(cause).map(event -> isOut ? event.type() : OutageType.DERATING);
    }

    public List<Step> evidence() {
        return cause == null ? List.of(power) : cause.evidence();
    }
}

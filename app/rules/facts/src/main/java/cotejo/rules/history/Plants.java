package cotejo.rules.history;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.util.List;

/** The units for which a row that names a plant or a group speaks. */
public final class Plants {
    private Plants() {}

    /** None for a unit that only lends its code to its plant or its group. */
    public static List<Unit> partsOf(Fleet fleet, UnitCode code, LocalDate day) {
        List<Unit> members = fleet.membersOf(code, day);
        if (members.isEmpty()) {
            return members;
        }
        Unit whole = fleet.on(code, day);
        if (!whole.isListed()) {
            return members;
        }
        return !whole.isProgrammed() && whole.declares(Units.PLANT)
                ? List.of()
                : members.stream().filter(member -> member.plant().equals(code)).toList();
    }

    static Quantity maximum(Unit unit) {
        return unit.figure(Units.MAXIMUM_POWER);
    }
}

package cotejo.rules.offering;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * How a plant stands in one hour, with the RRO that it was assigned.
 *
 * @param capacity the most that its power and upward margin may reach
 * @param minimum what each unit that regulates must keep below its downward margin
 * @param held the assignments of each of its generators, priced or not
 * @param idle those that can be given nothing more
 */
record PlantHour(
        MarketHour hour,
        Quantity power,
        Quantity capacity,
        Quantity minimum,
        Quantity price,
        Quantity cost,
        SortedMap<UnitCode, List<Row>> held,
        Set<UnitCode> idle) {
    /** A programme's figures are rounded unit by unit. */
    static final double ROUNDING_MW = 0.05;

    boolean isKnown() {
        return power.isKnown() && capacity.isKnown();
    }

    boolean runs() {
        return power.exceeds(0);
    }

    List<Row> rows() {
        return held.values().stream().flatMap(List::stream).toList();
    }

    /** The MW that neither margins nor the minimum of the units that hold them take. */
    Figure room() {
        return capacity.minus(Assignments.total(rows())).minus(minimum.times(held.size()));
    }

    /** The energy that it gives beyond what its margins oblige it to. */
    Figure surplus() {
        return power.minus(Assignments.down(rows())).minus(minimum.times(held.size()));
    }

    boolean isAtTop() {
        return capacity.minus(power).minus(Assignments.up(rows())).isBelow(ROUNDING_MW);
    }

    boolean isAtBottom() {
        return (held.isEmpty() ? power.minus(minimum) : surplus()).isBelow(ROUNDING_MW);
    }
}

package cotejo.rules.regional;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Plan;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.state.UnitState;
import cotejo.rules.state.UnitStates;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;

/** The state of each unit of a day's plan, hour by hour. */
final class DayAvailability {
    private final UnitStates states;
    private final LocalDate day;
    private final Map<UnitCode, Row> limits;

    DayAvailability(Scene scene, Plan plan) {
        this.states = scene.states();
        this.day = plan.day();
        this.limits = Days.preferringOwn(scene.market().snapshot(), ProgrammeLimits.SHEET, day).stream()
                .collect(toMap(row -> row.get(Units.UNIT), row -> row, (first, second) -> first));
    }

    /** The heading of the unit's column in the programme. */
    Optional<Row> limits(Unit unit) {
        return Optional.ofNullable(limits.get(unit.code()));
    }

    /** A unit that is out is withheld with all that it offered, to show how much that keeps from export. What a list takes is simply off. */
    Quantity left(Unit unit, MarketHour hour) {
        UnitState state = states.during(unit.code(), hour);
        UnitEvent cause = state.cause();
        return state.isOut() && cause != null && cause.kind() != UnitEvent.Kind.PROGRAMME_LIST
                ? state.offered()
                : state.power();
    }

    /** What shows that the programme holds the unit as fast reserve in any part of the hour. */
    Optional<Step> reserve(Unit unit, MarketHour hour) {
        return states.heldInReserve(unit.code(), day, Interval.HOURS.get(hour.hour() - 1));
    }

    /** What shows that all of the unit is out. */
    Optional<Step> outage(Unit unit, MarketHour hour) {
        return Optional.of(states.during(unit.code(), hour))
                .filter(UnitState::isOut)
                .map(state -> state.evidence().get(0));
    }
}

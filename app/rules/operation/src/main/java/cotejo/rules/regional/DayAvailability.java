package cotejo.rules.regional;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ProgrammeState;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Plan;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The power that each unit of a day's plan has in each hour: by the case's own sheets first, then by that day's programme. */
final class DayAvailability {
    private final Scene scene;
    private final LocalDate day;
    private final boolean hasProgramme;
    private final ListedMaintenance maintenance;
    private final Map<UnitCode, Row> limits;
    private final Map<UnitCode, List<Row>> states;

    DayAvailability(Scene scene, Plan plan) {
        Snapshot snapshot = scene.market().snapshot();
        this.scene = scene;
        this.day = plan.day();
        this.hasProgramme = !Days.on(snapshot, ProgrammeGeneration.SHEET, day).isEmpty();
        this.maintenance = new ListedMaintenance(scene.market(), day, plan.units());
        this.limits = Days.preferringOwn(snapshot, ProgrammeLimits.SHEET, day).stream()
                .collect(toMap(row -> row.get(Units.UNIT), row -> row, (first, second) -> first));
        this.states = snapshot.rows(ProgrammeStates.SHEET).stream()
                .filter(row -> row.get(ProgrammeStates.STATE) != ProgrammeState.AVAILABLE
                        && !row.get(Common.START).toLocalDate().isAfter(day)
                        && row.find(Common.END)
                                .map(end -> end.isAfter(day.atStartOfDay()))
                                .orElse(true))
                .collect(groupingBy(row -> row.get(Units.UNIT)));
    }

    /** The heading of the unit's column in the programme. */
    Optional<Row> limits(Unit unit) {
        return Optional.ofNullable(limits.get(unit.code()));
    }

    /** The column's own heading comes before the list of costs, which may give only the plant that the column is part of. */
    Quantity declared(Unit unit) {
        return scene.dated(AvailablePower.SHEET)
                .on(day, unit.code())
                .filter(row -> !row.isProgrammed())
                .map(row -> row.figure(AvailablePower.POWER))
                .or(() -> limits(unit)
                        .map(row -> row.figure(ProgrammeLimits.AVAILABLE))
                        .filter(Quantity::isKnown))
                .orElseGet(() -> scene.available(unit, day));
    }

    Quantity left(Unit unit, Quantity declared, MarketHour hour) {
        return maintenance.left(unit, declared, Interval.HOURS.get(hour.hour() - 1));
    }

    /** The state, other than available, that the programme gives the unit in any part of the hour. */
    Optional<Row> state(Unit unit, MarketHour hour) {
        return states.getOrDefault(unit.code(), List.of()).stream()
                .filter(row -> Scene.touches(row, hour))
                .findFirst();
    }

    /** What shows that all of the unit is out. A programme's own list says how much each outage takes, which may be a part. */
    Optional<Step> outage(Unit unit, Quantity declared, MarketHour hour) {
        return scene.outage(unit, hour)
                .filter(row -> !hasProgramme || !row.isProgrammed())
                .<Step>map(row -> row.fact(Common.START))
                .or(() -> Optional.of(left(unit, declared, hour))
                        .filter(left -> left.value() == 0 && declared.value() != 0));
    }
}

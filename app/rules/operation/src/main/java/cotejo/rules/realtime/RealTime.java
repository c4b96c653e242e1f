package cotejo.rules.realtime;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.regulating.SpinningReserve;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.testing.Tested;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The days of a period that have both a plan and measurements, set against each other. */
public record RealTime(
        List<SystemHour> hours,
        List<Departure> departures,
        List<Trigger> triggers,
        List<OutOfMerit> outOfMerit,
        List<Finding> findings) {
    public static RealTime compute(Scene scene, Supplier<List<SpinningReserve>> reserve) {
        Findings findings = new Findings();
        Lazy<Triggers> conditions = new Lazy<>(() -> new Triggers(
                scene, reserve.get().stream().collect(toMap(SpinningReserve::hour, SpinningReserve::up)), findings));
        List<SystemHour> hours = new ArrayList<>();
        List<Departure> departures = new ArrayList<>();
        List<Trigger> triggers = new ArrayList<>();
        List<OutOfMerit> outOfMerit = new ArrayList<>();
        Map<Unit, Boolean> quick = new HashMap<>();
        for (LocalDate day : scene.span().days()) {
            Plan plan = scene.plan(day);
            MarketHour first = new MarketHour(day, 1);
            if (!(scene.isMeasured(day) || scene.measuredDemand(first).isKnown())
                    || (plan.units().isEmpty() && !plan.demand(first).isKnown())) {
                continue;
            }
            List<Unit> units = plan.units().stream()
                    .map(code -> scene.market().fleet().on(code, day))
                    .toList();
            List<Departure> ofDay = scene.isMeasured(day)
                    ? units.stream()
                            .map(unit -> Departure.of(scene, day, unit.code()))
                            .toList()
                    : List.of();
            List<Departure> metered =
                    ofDay.stream().filter(each -> each.measured().isKnown()).toList();
            // One generator's meters beside a programme say nothing of how the system was run.
            if (2 * metered.size() < units.size()
                    && !scene.measuredDemand(first).isKnown()
                    && units.stream().anyMatch(Unit::isProgrammed)) {
                departures.addAll(metered);
                continue;
            }
            departures.addAll(ofDay);
            List<Unit> hydro =
                    units.stream().filter(unit -> unit.is(Technology.HYDRO)).toList();
            List<Unit> thermal = units.stream().filter(Scene::burnsFuel).toList();
            for (MarketHour hour : MarketHour.of(day)) {
                SystemHour system = new SystemHour(hour, plan.demand(hour), scene.measuredDemand(hour));
                hours.add(system);
                triggers.addAll(conditions.get().in(system, hydro));
                outOfMerit.addAll(OutOfMerit.in(
                        scene,
                        hour,
                        thermal,
                        unit -> quick.computeIfAbsent(
                                unit,
                                absent -> !new Tested(scene.market(), unit.code(), day)
                                        .declaredStart()
                                        .exceeds(1)),
                        findings));
            }
        }
        return new RealTime(hours, departures, triggers, outOfMerit, findings.list());
    }
}

package cotejo.rules.state;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.ProgrammeState;
import cotejo.rules.market.Technology;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * All that bears on one unit through one day.
 *
 * @param events its own and its plant's
 * @param machines the events of its own units, if it is a plant
 */
record UnitDay(
        Unit unit,
        LocalDate day,
        Quantity offered,
        List<UnitEvent> events,
        Map<Unit, List<UnitEvent>> machines,
        List<Row> states,
        ListedMaintenance list) {

    private static final Term POWER = AvailablePower.POWER.term();
    private static final Term OUT = new Term("term.powerOut", Measure.MW);

    /** As it could be planned: from another offer, and without the outages that were reported afterwards. */
    UnitDay foreseen(Quantity offer) {
        Function<List<UnitEvent>, List<UnitEvent>> unreported = all -> all.stream()
                .filter(event -> event.row() == null || !event.row().isFrom(Publication.Kind.POST_DISPATCH))
                .toList();
        Map<Unit, List<UnitEvent>> parts = new LinkedHashMap<>(machines);
        parts.replaceAll((machine, own) -> unreported.apply(own));
        return new UnitDay(unit, day, offer, unreported.apply(events), parts, states, list);
    }

    /** The period lies within the day. */
    UnitState during(LocalDateTime from, LocalDateTime until) {
        UnitEvent cause =
                eventsIn(from, until).stream().min(UnitEvent.PRECEDENCE).orElse(null);
        if (cause == null || (cause.kind() == UnitEvent.Kind.DECLARATION && !cause.isWhole())) {
            return new UnitState(unit.code(), false, offered, offered, cause);
        }
        Quantity power = cause.isWhole() || cause.kind() == UnitEvent.Kind.PROGRAMME_LIST
                ? cause.power()
                : offered.min(cause.power())
                        .as(POWER, Rule.UNIT_STATE.clause(), unit.code(), from)
                        .because(cause.type().message(), cause.evidence());
        return new UnitState(unit.code(), cause.isWhole(), power, offered, cause);
    }

    /** The events of the whole day, cut wherever one of them begins or ends. */
    List<UnitEvent> pieces() {
        LocalDateTime end = day.plusDays(1).atStartOfDay();
        NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(day.atStartOfDay(), end));
        states.forEach(row -> Collections.addAll(
                edges, row.get(Common.START), row.find(Common.END).orElse(end)));
        list.rows(unit).forEach(row -> Collections.addAll(edges, ListedOutages.start(row), ListedOutages.end(row)));
        machines.values().forEach(own -> own.forEach(event -> Collections.addAll(edges, event.from(), event.until())));
        return edges.subSet(day.atStartOfDay(), end).stream()
                .flatMap(from -> eventsIn(from, requireNonNull(edges.higher(from))).stream())
                .distinct()
                .toList();
    }

    Optional<Step> reserve(LocalDateTime from, LocalDateTime until) {
        return states.stream()
                .filter(row -> row.get(ProgrammeStates.STATE) == ProgrammeState.FAST_RESERVE
                        && ProgrammedDays.touches(row, from, until))
                .findFirst()
                .map(row -> row.fact(ProgrammeStates.STATE));
    }

    /** The whole minutes that a part of the day touches. */
    private static Interval period(LocalDateTime from, LocalDateTime until) {
        return new Interval(
                from.toLocalTime().toSecondOfDay() / 60,
                until.minusNanos(1).toLocalTime().toSecondOfDay() / 60 + 1);
    }

    private List<UnitEvent> eventsIn(LocalDateTime from, LocalDateTime until) {
        List<UnitEvent> found = new ArrayList<>();
        for (UnitEvent event : events) {
            if (event.touches(from, until)) {
                found.add(event);
            }
        }
        boolean inReserve = false;
        for (Row row : states) {
            if (ProgrammedDays.touches(row, from, until)) {
                inReserve |= row.get(ProgrammeStates.STATE) == ProgrammeState.FAST_RESERVE;
                typeOf(row)
                        .ifPresent(type -> found.add(UnitEvent.whole(
                                unit.code(),
                                UnitEvent.Kind.PROGRAMME_STATE,
                                type,
                                row.get(Common.START),
                                row.find(Common.END).orElse(LocalDateTime.MAX),
                                List.of(row.fact(ProgrammeStates.STATE)))));
            }
        }
        // The operator writes 0 MW for every unit that it holds as fast reserve.
        if (!inReserve || offered.value() != 0) {
            list.event(unit, offered, period(from, until)).ifPresent(found::add);
            DeclaredPower.shortfall(unit, offered, from, until).ifPresent(found::add);
        }
        if (!machines.isEmpty()) {
            ofMachines(from, until).ifPresent(found::add);
        }
        return found;
    }

    private Optional<OutageType> typeOf(Row state) {
        // IN is also how the operator writes a calm or the night.
        boolean natural = unit.is(Technology.WIND) || unit.is(Technology.SOLAR) || unit.is(Technology.HYBRID);
        return switch (state.get(ProgrammeStates.STATE)) {
            case AVAILABLE, FAST_RESERVE -> Optional.empty();
            case MAINTENANCE -> Optional.of(OutageType.MAINTENANCE);
            case UNAVAILABLE -> Optional.of(natural ? OutageType.EXTERNAL : OutageType.FORCED);
            case TESTING, FUTURE, EXTERNAL_CAUSE -> Optional.of(OutageType.EXTERNAL);
        };
    }

    private Optional<UnitEvent> ofMachines(LocalDateTime from, LocalDateTime until) {
        List<UnitEvent> causes = new ArrayList<>();
        List<Quantity> lost = new ArrayList<>();
        machines.forEach((machine, own) -> own.stream()
                .filter(event -> event.touches(from, until))
                .min(UnitEvent.PRECEDENCE)
                .ifPresent(event -> {
                    causes.add(event);
                    lost.add(machine.figure(Units.MAXIMUM_POWER)
                            .minus(event.power())
                            .notNegative()
                            .named(OUT, machine.code()));
                }));
        return causes.stream().min(UnitEvent.PRECEDENCE).map(first -> {
            Quantity left = unit.figure(Units.MAXIMUM_POWER)
                    .minus(Figure.sum(lost))
                    .notNegative()
                    .named(POWER, unit.code());
            return first.isWhole() && left.isKnown() && !left.exceeds(0)
                    ? first.part(unit.code(), from, until, null)
                    : UnitEvent.leaving(left, unit.code(), first.kind(), from, until, first.evidence());
        });
    }
}

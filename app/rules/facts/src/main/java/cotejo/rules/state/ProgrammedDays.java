package cotejo.rules.state;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ProgrammeState;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** What the programmes say of a unit's day: the heading of its column, its states and the list of maintenance. */
final class ProgrammedDays {
    private final Market market;
    private final boolean listsAny;
    private final Lazy<Set<UnitCode>> everHeading;
    private final Lazy<Set<UnitCode>> everInAState;
    private final Map<LocalDate, Map<UnitCode, List<Row>>> states = new ConcurrentHashMap<>();
    private final Map<LocalDate, Set<UnitCode>> columns = new ConcurrentHashMap<>();
    private final Map<LocalDate, Map<UnitCode, Row>> headings = new ConcurrentHashMap<>();
    private final Map<List<?>, ListedMaintenance> lists = new ConcurrentHashMap<>();

    ProgrammedDays(Market market) {
        this.market = market;
        Snapshot snapshot = market.snapshot();
        this.listsAny = snapshot.has(ProgrammeMaintenance.SHEET);
        this.everHeading = new Lazy<>(() -> snapshot.rows(ProgrammeGeneration.SHEET, Scope.ROSTER).stream()
                .map(row -> row.get(Units.UNIT))
                .collect(toSet()));
        this.everInAState =
                new Lazy<>(() -> byUnit(snapshot.rows(ProgrammeStates.SHEET)).keySet());
    }

    Set<UnitCode> columns(LocalDate day) {
        return columns.computeIfAbsent(
                day,
                absent -> Days.on(market.snapshot(), ProgrammeGeneration.SHEET, day).stream()
                        .map(row -> row.get(Units.UNIT))
                        .collect(toSet()));
    }

    Optional<Quantity> heading(UnitCode unit, LocalDate day) {
        return Optional.ofNullable(headings.computeIfAbsent(
                                day,
                                absent -> Days.on(market.snapshot(), ProgrammeLimits.SHEET, day).stream()
                                        .collect(toMap(
                                                row -> row.get(Units.UNIT),
                                                row -> row,
                                                BinaryOperator.minBy(Comparator.comparingInt(Row::rank)))))
                        .get(unit))
                .map(row -> row.figure(ProgrammeLimits.AVAILABLE));
    }

    /** Those other than available. A unit with no column has its plant's. */
    List<Row> states(Unit unit, LocalDate day) {
        Map<UnitCode, List<Row>> ofDay = states.computeIfAbsent(
                day, absent -> byUnit(market.snapshot().rows(ProgrammeStates.SHEET, Scope.touching(day, day))));
        UnitCode code = unit.code();
        // In this order, every day's states are read only for a machine that heads a column on other days.
        boolean own = ofDay.containsKey(code)
                || columns(day).contains(code)
                || !ofDay.containsKey(unit.plant())
                || (everHeading.get().contains(code) && everInAState.get().contains(code));
        return ofDay.getOrDefault(own ? code : unit.plant(), List.of()).stream()
                .filter(row -> touches(row, day.atStartOfDay(), day.plusDays(1).atStartOfDay()))
                .toList();
    }

    /** Each programme lists an outage again, and another day's may have moved its end since, so only the day's own is read. */
    ListedMaintenance list(Unit unit, LocalDate day) {
        boolean headed = !listsAny || columns(day).contains(unit.code());
        return lists.computeIfAbsent(
                headed ? List.of(day) : List.of(day, unit.code()),
                absent -> new ListedMaintenance(
                        market,
                        day,
                        headed
                                ? columns(day)
                                : Stream.concat(
                                                Stream.of(unit),
                                                unit.plant().equals(unit.code())
                                                        ? Stream.empty()
                                                        : market.fleet().membersOf(unit.plant(), day).stream())
                                        .map(Unit::code)
                                        .collect(toSet()),
                        Stream.of(Scope.OWN, Scope.ofProgrammes(day, day))
                                .flatMap(scope -> market.snapshot().rows(ProgrammeMaintenance.SHEET, scope).stream())
                                .toList()));
    }

    static boolean touches(Row event, LocalDateTime from, LocalDateTime until) {
        return event.get(Common.START).isBefore(until)
                && event.find(Common.END).orElse(LocalDateTime.MAX).isAfter(from);
    }

    private static Map<UnitCode, List<Row>> byUnit(List<Row> states) {
        return states.stream()
                .filter(row -> row.get(ProgrammeStates.STATE) != ProgrammeState.AVAILABLE)
                .collect(groupingBy(row -> row.get(Units.UNIT)));
    }
}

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
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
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
    private final Map<Optional<Publication>, List<Row>> listed;
    private final Map<UnitCode, List<Row>> states;
    private final Map<LocalDate, Set<UnitCode>> columns = new ConcurrentHashMap<>();
    private final Map<LocalDate, Map<UnitCode, Row>> headings = new ConcurrentHashMap<>();
    private final Map<List<?>, ListedMaintenance> lists = new ConcurrentHashMap<>();

    ProgrammedDays(Market market) {
        this.market = market;
        this.listed =
                market.snapshot().rows(ProgrammeMaintenance.SHEET).stream().collect(groupingBy(Row::programme));
        this.states = market.snapshot().rows(ProgrammeStates.SHEET).stream()
                .filter(row -> row.get(ProgrammeStates.STATE) != ProgrammeState.AVAILABLE)
                .collect(groupingBy(row -> row.get(Units.UNIT)));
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
        UnitCode column =
                states.containsKey(unit.code()) || columns(day).contains(unit.code()) ? unit.code() : unit.plant();
        return states.getOrDefault(column, List.of()).stream()
                .filter(row -> touches(row, day.atStartOfDay(), day.plusDays(1).atStartOfDay()))
                .toList();
    }

    /** Each programme lists an outage again, and another day's may have moved its end since, so only the day's own is read. */
    ListedMaintenance list(Unit unit, LocalDate day) {
        boolean headed = listed.isEmpty() || columns(day).contains(unit.code());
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
                        Stream.of(Optional.<Publication>empty(), Optional.of(Publication.daily(day)))
                                .flatMap(source -> listed.getOrDefault(source, List.of()).stream())
                                .toList()));
    }

    static boolean touches(Row event, LocalDateTime from, LocalDateTime until) {
        return event.get(Common.START).isBefore(until)
                && event.find(Common.END).orElse(LocalDateTime.MAX).isAfter(from);
    }
}

package cotejo.rules.state;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.history.Plants;
import cotejo.rules.history.RecordedOutages;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import cotejo.rules.testing.AvailabilityRecord;
import cotejo.rules.testing.Imputed;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The one authority on whether a unit was available at a moment, and with how much power (NCC-2 2.4.9 and 2.4.10).
 *
 * <p>The power offered is the case's own declaration, else the heading of the day's programme, else a programme's declaration,
 * else the maximum. The unit is out by the first of these that takes all of it:
 *
 * <ol>
 *   <li>a forced outage, recorded or imputed by a test or a dispatch order;
 *   <li>maintenance, recorded or major;
 *   <li>an external cause;
 *   <li>the maintenance list of the day's programme, and then its state;
 *   <li>an offer of 0 MW.
 * </ol>
 *
 * <p>Otherwise it has the least of the offer and of what any of them leaves. What is stated of a plant holds for its units, and a
 * plant has what its units have.
 */
public final class UnitStates {
    private final Fleet fleet;
    private final Snapshot snapshot;
    private final DeclaredPower declared;
    private final Lazy<RecordedOutages> recorded;
    private final Lazy<Map<UnitCode, List<Imputed>>> imputed;
    private final Lazy<ProgrammedDays> programmes;
    private final Map<List<?>, UnitDay> days = new ConcurrentHashMap<>();

    /** Little is read until it is asked for, and that is then kept, so one serves a whole rule. */
    public UnitStates(Market market) {
        this(market, new Lazy<>(() -> new AvailabilityRecord(market)));
    }

    /** For a caller that has already judged the market's tests. */
    public UnitStates(Market market, AvailabilityRecord tests) {
        this(market, new Lazy<>(() -> tests));
    }

    private UnitStates(Market market, Lazy<AvailabilityRecord> tests) {
        this.fleet = market.fleet();
        this.snapshot = market.snapshot();
        this.declared = new DeclaredPower(market);
        this.recorded = new Lazy<>(() -> tests.get().outages());
        this.imputed = new Lazy<>(() -> tests.get().imputed().stream().collect(groupingBy(Imputed::unit)));
        this.programmes = new Lazy<>(() -> new ProgrammedDays(market));
    }

    /** As it was known then: a test or a call that fails later does not reach back, as it does in {@link #counted}. */
    public UnitState at(UnitCode code, LocalDateTime time) {
        return during(code, time, time.plusNanos(1));
    }

    public UnitState during(UnitCode code, MarketHour hour) {
        return during(code, hour.start(), hour.start().plusHours(1));
    }

    /** The worst of a period, which must not be empty. */
    public UnitState during(UnitCode code, LocalDateTime from, LocalDateTime until) {
        LocalDate day = from.toLocalDate();
        LocalDateTime midnight = day.plusDays(1).atStartOfDay();
        if (until.isAfter(midnight)) {
            return day.datesUntil(until.minusNanos(1).toLocalDate().plusDays(1))
                    .map(each -> during(
                            code,
                            Collections.max(List.of(from, each.atStartOfDay())),
                            Collections.min(List.of(until, each.plusDays(1).atStartOfDay()))))
                    .min(UnitState.WORST)
                    .orElseThrow();
        }
        UnitDay own = day(code, day);
        List<Unit> parts = own.unit().isListed() ? List.of() : Plants.partsOf(fleet, code, day);
        if (parts.isEmpty()) {
            return own.during(from, until);
        }
        List<UnitState> states = parts.stream()
                .map(part -> day(part.code(), day).during(from, until))
                .toList();
        return new UnitState(
                code,
                states.stream().allMatch(UnitState::isOut),
                Figure.sum(states, UnitState::power)
                        .as(AvailablePower.POWER.term(), Rule.UNIT_STATE.clause(), code, from),
                Figure.sum(states, UnitState::offered).named(AvailablePower.POWER.term(), code, day),
                states.stream()
                        .flatMap(state -> Stream.ofNullable(state.cause()))
                        .min(UnitEvent.PRECEDENCE)
                        .orElse(null));
    }

    /** The times of a period in which a unit is not whole, as {@link #at} gives them. For a plant, ask its units. */
    public List<StateStretch> stretches(UnitCode unit, LocalDateTime from, LocalDateTime until) {
        List<UnitEvent> events = from.toLocalDate()
                .datesUntil(until.minusNanos(1).toLocalDate().plusDays(1))
                .flatMap(day -> read(unit, day).pieces().stream())
                .distinct()
                .toList();
        return StateStretch.of(events, from, until, active -> active.stream().findFirst());
    }

    /** The same by the records alone, without declarations or a programme's states: outages, major maintenance, tests and orders. */
    public List<StateStretch> outages(UnitCode unit, LocalDateTime from, LocalDateTime until) {
        return StateStretch.of(
                Stream.concat(history(unit).stream(), imputed(unit, Imputed::knownFrom))
                        .toList(),
                from,
                until,
                active -> active.stream().findFirst());
    }

    /**
     * The times that annex 2.1 counts. A failed test or call reaches back to the last time off line. A declaration counts only if it
     * cannot be for lack of water, wind or sun, and no external cause or programmed maintenance explains it.
     *
     * @param overlap is told of each recorded outage that gives way to another, which comes first
     */
    public List<StateStretch> counted(
            Unit unit, LocalDateTime from, LocalDateTime until, BiConsumer<UnitEvent, UnitEvent> overlap) {

        List<UnitEvent> events = Stream.of(
                        history(unit.code()).stream(),
                        imputed(unit.code(), Imputed::from),
                        isFuelled(unit)
                                ? declared.shortfalls(unit).stream()
                                        .flatMap(event ->
                                                event.isWhole() ? recorded.get().whileIdle(event) : Stream.of(event))
                                : Stream.<UnitEvent>empty())
                .flatMap(source -> source)
                .toList();
        Set<UnitEvent> overridden = new HashSet<>();
        return StateStretch.of(events, from, until, active -> {
            boolean excused = active.stream().anyMatch(UnitStates::isExcused);
            List<UnitEvent> counting = active.stream()
                    .filter(event -> !isExcused(event) && !(excused && event.kind() == UnitEvent.Kind.DECLARATION))
                    .toList();
            List<UnitEvent> rows =
                    counting.stream().filter(event -> event.row() != null).toList();
            rows.stream().skip(1).filter(overridden::add).forEach(other -> overlap.accept(rows.get(0), other));
            return counting.stream().findFirst();
        });
    }

    /** All that takes the whole of a programme's column in a day, the prevailing first. An offer of 0 MW counts as in {@link #counted}. */
    List<UnitEvent> wholeOutages(Unit column, LocalDate day) {
        boolean offerCounts = isFuelled(column) && declared.own(column, day).isPresent();
        return read(column.code(), day).pieces().stream()
                .filter(event -> event.isWhole() && (offerCounts || event.kind() != UnitEvent.Kind.DECLARATION))
                .sorted(UnitEvent.PRECEDENCE)
                .toList();
    }

    /** The events of the unit's recorded outages, overlapping or not: its own or, if it has none, its programmes'. */
    public List<UnitEvent> recorded(UnitCode unit) {
        return history(unit).stream().filter(event -> event.row() != null).toList();
    }

    /** The codes of which {@link #outages} may have something to say, in order. */
    public SortedSet<UnitCode> unitsWithOutages() {
        SortedSet<UnitCode> units = new TreeSet<>(recorded.get().units());
        units.addAll(imputed.get().keySet());
        return units;
    }

    /** Some days' programmes or post-dispatch reports are no history of two years. */
    public boolean hasOwnOutages() {
        return !snapshot.rows(Outages.SHEET, Scope.OWN).isEmpty();
    }

    /** What was declared for the day, whatever happened in it: the case's own, else a programme's, else the maximum power. */
    public Quantity declared(Unit unit, LocalDate day) {
        return declared.on(unit, day);
    }

    /** What a column of the day's programme may be given: the case's own declaration, else its heading. It may be unknown. */
    public Quantity headed(Unit unit, LocalDate day) {
        return declared.own(unit, day)
                .or(() -> programmes.get().heading(unit.code(), day))
                .orElseGet(() -> Common.absent(ProgrammeLimits.AVAILABLE.term(), ProgrammeLimits.SHEET, day));
    }

    /** A column in a period as its programme could foresee it: from {@link #headed}, and without the outages reported afterwards. */
    public UnitState foreseen(Unit unit, LocalDate day, Interval period) {
        return day(unit.code(), day)
                .foreseen(headed(unit, day))
                .during(
                        day.atStartOfDay().plusMinutes(period.start()),
                        day.atStartOfDay().plusMinutes(period.end()));
    }

    /** Whether a programme holds the unit as fast reserve in any part of a period; the step is the cell that says so. */
    public Optional<Step> heldInReserve(UnitCode unit, LocalDate day, Interval period) {
        return day(unit, day)
                .reserve(
                        day.atStartOfDay().plusMinutes(period.start()),
                        day.atStartOfDay().plusMinutes(period.end()));
    }

    /** Whether the day's list has this very unit of a plant out in a period. */
    public boolean isListedOut(Unit plant, UnitCode machine, LocalDate day, Interval period) {
        return day(plant.code(), day).list().names(plant, machine, period);
    }

    private UnitDay day(UnitCode code, LocalDate day) {
        return days.computeIfAbsent(List.of(code, day), absent -> read(code, day));
    }

    private UnitDay read(UnitCode code, LocalDate day) {
        Unit unit = fleet.on(code, day);
        ProgrammedDays programme = programmes.get();
        Set<UnitCode> columns = programme.columns(day);
        Map<Unit, List<UnitEvent>> machines = new LinkedHashMap<>();
        for (Unit part : Plants.partsOf(fleet, code, day)) {
            List<UnitEvent> own = on(part.code(), day, false)
                    .filter(event -> !event.named().equals(code))
                    .toList();
            if (!own.isEmpty() && !columns.contains(part.code())) {
                machines.put(part, own);
            }
        }
        // A column's heading comes before the list of costs, which may give only the plant that the column is part of.
        Quantity offered = declared.own(unit, day)
                .or(() -> programme.heading(code, day).filter(Quantity::isKnown))
                .orElseGet(() -> declared.on(unit, day));
        // The day's own list says how much each of a programme's outages takes, which may be a part.
        return new UnitDay(
                unit,
                day,
                offered,
                on(code, day, columns.isEmpty()).toList(),
                machines,
                programme.states(unit, day),
                programme.list(unit, day));
    }

    private Stream<UnitEvent> on(UnitCode unit, LocalDate day, boolean withProgrammes) {
        LocalDateTime start = day.atStartOfDay();
        LocalDateTime end = start.plusDays(1);
        return Stream.concat(
                        (withProgrammes
                                        ? recorded.get().around(unit, day)
                                        : recorded.get().unprogrammed(unit))
                                .stream(),
                        imputed(unit, Imputed::knownFrom))
                .filter(event -> event.touches(start, end));
    }

    /** A programme's outages are only a stand-in for the history of a unit that has none of the user's own. */
    private List<UnitEvent> history(UnitCode unit) {
        List<UnitEvent> unprogrammed = recorded.get().unprogrammed(unit);
        boolean hasOwn = unprogrammed.stream()
                .anyMatch(
                        event -> event.row() != null && event.row().programme().isEmpty());
        return hasOwn ? unprogrammed : recorded.get().of(unit);
    }

    private Stream<UnitEvent> imputed(UnitCode unit, Function<Imputed, LocalDateTime> start) {
        return imputed.get().getOrDefault(unit, List.of()).stream().map(each -> each.since(start.apply(each)));
    }

    private static boolean isExcused(UnitEvent event) {
        return event.type() == OutageType.EXTERNAL
                || (event.kind() == UnitEvent.Kind.MAJOR_MAINTENANCE && !event.isWhole());
    }

    private static boolean isFuelled(Unit unit) {
        return Stream.of(Technology.ENGINE, Technology.GAS_TURBINE, Technology.STEAM_TURBINE, Technology.GEOTHERMAL)
                .anyMatch(unit::is);
    }
}

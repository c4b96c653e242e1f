package cotejo.rules.history;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The outages and the major maintenance of each unit, its plant's included. They are one source of its state, which is what rules ask for. */
public final class RecordedOutages {
    private final Fleet fleet;
    private final RunHistory meters;
    private final Snapshot snapshot;
    private final Lazy<SortedMap<UnitCode, List<UnitEvent>>> all = new Lazy<>(() -> byUnit(Scope.ALL));
    private final Lazy<SortedMap<UnitCode, List<UnitEvent>>> unprogrammed =
            new Lazy<>(() -> byUnit(Scope.UNPROGRAMMED));
    private final Map<LocalDate, Map<UnitCode, List<UnitEvent>>> programmed = new ConcurrentHashMap<>();

    public RecordedOutages(Market market, RunHistory meters) {
        this.snapshot = market.snapshot();
        this.fleet = market.fleet();
        this.meters = meters;
    }

    /** Those of {@link #of} that no programme foresaw, for which no programme is read. */
    public List<UnitEvent> unprogrammed(UnitCode unit) {
        return Collections.unmodifiableList(unprogrammed.get().getOrDefault(unit, List.of()));
    }

    /** At least those of {@link #of} that touch a day, for which only the programmes that list them are read. */
    public List<UnitEvent> around(UnitCode unit, LocalDate day) {
        List<UnitEvent> foreseen = programmed
                .computeIfAbsent(
                        day,
                        absent -> standing(snapshot.rows(Outages.SHEET, Scope.touching(day, day))).stream()
                                .filter(Row::isProgrammed)
                                .map(UnitEvent::of)
                                .collect(groupingBy(UnitEvent::unit)))
                .getOrDefault(unit, List.of());
        // Their order among the others settles ties.
        return foreseen.isEmpty() ? unprogrammed(unit) : unprogrammed(unit).isEmpty() ? foreseen : of(unit);
    }

    private SortedMap<UnitCode, List<UnitEvent>> byUnit(Scope scope) {
        SortedMap<UnitCode, List<UnitEvent>> byUnit = new TreeMap<>();
        Consumer<UnitEvent> add = event -> byUnit.computeIfAbsent(event.unit(), absent -> new ArrayList<>())
                .add(event);
        List<UnitEvent> stated = Stream.concat(
                        standing(snapshot.rows(Outages.SHEET, scope)).stream().map(UnitEvent::of),
                        snapshot.rows(MajorMaintenance.SHEET).stream().flatMap(this::overhaul))
                .toList();
        Map<UnitCode, List<UnitEvent>> named = stated.stream().collect(groupingBy(UnitEvent::unit));
        for (UnitEvent event : stated) {
            add.accept(event);
            // How much of a plant a programme's outage takes is told by its list alone.
            List<Unit> parts = event.isProgrammed()
                    ? List.of()
                    : Plants.partsOf(fleet, event.unit(), event.from().toLocalDate());
            if (event.isWhole()) {
                parts.forEach(part -> add.accept(event.part(part.code(), event.from(), event.until(), null)));
            } else if (!parts.isEmpty()) {
                share(event, parts, named, add);
            }
        }
        return byUnit;
    }

    public List<UnitEvent> of(UnitCode unit) {
        return Collections.unmodifiableList(all.get().getOrDefault(unit, List.of()));
    }

    public Set<UnitCode> units() {
        return Collections.unmodifiableSet(all.get().keySet());
    }

    /**
     * Each programme lists an outage again, so the latest one says when it ends, or that it was cancelled. One that touches
     * a day with a post-dispatch report gives way to that report, which says what really was out.
     */
    private List<Row> standing(List<Row> outages) {
        List<LocalDate> starts = outages.stream()
                .filter(Row::isProgrammed)
                .map(row -> row.get(Common.START).toLocalDate())
                .toList();
        if (starts.isEmpty()) {
            return outages;
        }
        Map<List<?>, Publication> latest = new HashMap<>();
        for (Row listed : snapshot.rows(
                ProgrammeMaintenance.SHEET, Scope.starting(Collections.min(starts), Collections.max(starts)))) {
            List<?> event = List.of(new UnitCode(listed.get(ProgrammeMaintenance.EQUIPMENT)), listed.get(Common.START));
            listed.programme()
                    .ifPresent(programme ->
                            latest.merge(event, programme, BinaryOperator.maxBy(Comparator.naturalOrder())));
        }
        NavigableSet<LocalDate> reported = snapshot.published(Publication.Kind.POST_DISPATCH);
        return outages.stream()
                .filter(row -> row.programme()
                        .filter(programme -> row.isProgrammed())
                        .map(programme -> !touches(row, reported)
                                && programme.equals(latest.getOrDefault(
                                        List.of(row.get(Units.UNIT), row.get(Common.START)), programme)))
                        .orElse(true))
                .toList();
    }

    private static boolean touches(Row outage, NavigableSet<LocalDate> days) {
        LocalDate next = days.ceiling(outage.get(Common.START).toLocalDate());
        return next != null
                && next.atStartOfDay().isBefore(outage.find(Common.END).orElse(LocalDateTime.MAX));
    }

    /** Major maintenance is declared a year ahead and often moved, so a whole one does not hold on a day on which the unit generated. */
    private Stream<UnitEvent> overhaul(Row row) {
        UnitCode code = row.get(Units.UNIT);
        LocalDate first = row.get(MajorMaintenance.FIRST_DAY);
        LocalDate end = first.plusDays(row.get(MajorMaintenance.DAYS));
        List<Step> evidence = List.of(row.fact(MajorMaintenance.FIRST_DAY), row.fact(MajorMaintenance.DAYS));
        Unit unit = fleet.on(code, first);
        List<Unit> parts = Plants.partsOf(fleet, code, first);
        Figure maximum = unit.isListed() || parts.isEmpty() ? Plants.maximum(unit) : Figure.sum(parts, Plants::maximum);
        Quantity affected = row.figure(MajorMaintenance.POWER);
        if (affected.isKnown() && (!maximum.isKnown() || maximum.exceeds(affected))) {
            return Stream.of(UnitEvent.leaving(
                    maximum.minus(affected).named(AvailablePower.POWER.term(), code),
                    code,
                    UnitEvent.Kind.MAJOR_MAINTENANCE,
                    first.atStartOfDay(),
                    end.atStartOfDay(),
                    evidence));
        }
        return whileIdle(UnitEvent.whole(
                code,
                UnitEvent.Kind.MAJOR_MAINTENANCE,
                OutageType.MAINTENANCE,
                first.atStartOfDay(),
                end.atStartOfDay(),
                evidence));
    }

    /** An event of whole days, less those on which the unit generated and so was available (NCC-2 2.4.10 a). */
    public Stream<UnitEvent> whileIdle(UnitEvent event) {
        LocalDate first = event.from().toLocalDate();
        List<LocalDateTime> ran = Stream.concat(
                        Stream.of(event.unit()),
                        Plants.partsOf(fleet, event.unit(), first).stream().map(Unit::code))
                .flatMap(meter -> meters.own(meter).between(first, event.until().toLocalDate()).stream())
                .filter(day -> Runs.hoursOn(day) > 0)
                .map(day -> day.get(Common.DAY).atStartOfDay())
                .distinct()
                .sorted()
                .toList();
        List<UnitEvent> parts = new ArrayList<>();
        LocalDateTime from = event.from();
        for (LocalDateTime day : ran) {
            parts.add(event.part(event.unit(), from, day, event.powerLeft()));
            from = day.plusDays(1);
        }
        parts.add(event.part(event.unit(), from, event.until(), event.powerLeft()));
        return parts.stream().filter(part -> part.from().isBefore(part.until()));
    }

    /** A plant's derating may only repeat what its units' own events say, so it is shared by what those leave of each. */
    private void share(
            UnitEvent derating, List<Unit> parts, Map<UnitCode, List<UnitEvent>> named, Consumer<UnitEvent> add) {
        List<UnitEvent> others = parts.stream()
                .flatMap(part -> named.getOrDefault(part.code(), List.of()).stream())
                .filter(event -> !event.isProgrammed() && event.touches(derating.from(), derating.until()))
                .toList();
        NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(derating.from(), derating.until()));
        others.forEach(event -> Collections.addAll(edges, event.from(), event.until()));
        for (LocalDateTime from : edges.subSet(derating.from(), derating.until())) {
            Function<Unit, Quantity> left = part -> others.stream()
                    .filter(event -> event.unit().equals(part.code()) && event.covers(from))
                    .min(UnitEvent.PRECEDENCE)
                    .map(UnitEvent::power)
                    .orElseGet(() -> Plants.maximum(part));
            Figure all = Figure.sum(parts, left);
            if (!all.isKnown() || !derating.power().isKnown() || all.exceeds(derating.power())) {
                for (Unit part : parts) {
                    add.accept(derating.part(
                            part.code(),
                            from,
                            requireNonNull(edges.higher(from)),
                            derating.power()
                                    .times(left.apply(part))
                                    .over(all)
                                    .named(derating.power().term(), part.code())
                                    .because(Message.of("why.partOfPlantsPower"))));
                }
            }
        }
    }
}

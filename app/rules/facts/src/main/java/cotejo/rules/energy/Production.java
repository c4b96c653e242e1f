package cotejo.rules.energy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The units' energy through one month: measured, else their share of a plant's meter, else as programmed. */
public final class Production {
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);
    private static final Term PROGRAMMED = new Term("column.programada_mwh", Measure.MWH);
    private static final Term TOTAL = new Term("column.generacion_mw", Measure.MW);
    private static final FindingKind GAP = FindingKind.note("generacion_con_huecos", Severity.HIGH, "forzada");
    private static final FindingKind PART_MONTH =
            FindingKind.note("generacion_parte_del_mes", Severity.NOTICE, "forzada");

    private static final FindingKind SOME_REPORTS =
            FindingKind.note("posdespacho_parte_del_mes", Severity.NOTICE, "forzada");

    private final Market market;
    private final YearMonth month;
    private final SortedMap<UnitCode, NavigableMap<LocalDate, Row>> measured = new TreeMap<>();
    private final Map<UnitCode, Map<LocalDate, Row>> programmed = new HashMap<>();
    private final MeterSplit meters;
    private volatile @Nullable List<UnitCode> unmeasured;

    public Production(Market market, YearMonth month) {
        this.market = market;
        this.month = month;
        Span span = new Span.OneMonth(month);
        for (Row row : Days.within(market.snapshot(), Generation.SHEET, span)) {
            measured.computeIfAbsent(row.get(Units.UNIT), absent -> new TreeMap<>())
                    .put(row.get(Common.DAY), row);
        }
        for (Row row : Days.within(market.snapshot(), ProgrammeGeneration.SHEET, span)) {
            programmed
                    .computeIfAbsent(row.get(Units.UNIT), absent -> new HashMap<>())
                    .merge(row.get(Common.DAY), row, (one, other) -> one.rank() <= other.rank() ? one : other);
        }
        this.meters = new MeterSplit(market, this::ownProgramme);
    }

    public boolean isEmpty() {
        return measured.isEmpty() && programmed.isEmpty();
    }

    /** Whether any unit's energy is measured or programmed on the day. */
    public boolean covers(LocalDate day) {
        return Stream.of(Generation.SHEET, ProgrammeGeneration.SHEET)
                .anyMatch(sheet -> !Days.on(market.snapshot(), sheet, day).isEmpty());
    }

    /** Whether any meter was read on the day. */
    public static boolean hasMeters(Market market, LocalDate day) {
        return !Days.on(market.snapshot(), Generation.SHEET, day).isEmpty();
    }

    /** By its own meter, else its share of its plant's, else, for a plant or a group, by the meters of all its units. */
    public Optional<Quantity> measured(Unit unit, MarketHour hour) {
        return metered(unit.code(), hour.day())
                .<Quantity>map(own -> own.figure(Generation.ENERGY, hour.hour() - 1))
                .or(() -> metered(unit.plant(), hour.day())
                        .map(plant -> meters.share(plant, unit, hour).energy()))
                .or(() -> Optional.of(meteredUnits(unit, hour.day()))
                        .filter(units -> !units.isEmpty())
                        .map(units ->
                                Figure.sum(units, each -> energy(each, hour)).named(ENERGY, unit.code(), hour)));
    }

    /** None unless every one has its meter. */
    private List<Unit> meteredUnits(Unit whole, LocalDate day) {
        List<Unit> units = market.fleet().membersOf(whole.code(), day);
        return units.stream().allMatch(unit -> metered(unit.code(), day).isPresent()) ? units : List.of();
    }

    public Quantity energy(Unit unit, MarketHour hour) {
        return measured(unit, hour)
                .or(() -> ownProgramme(unit, hour)
                        .<Quantity>map(plan ->
                                plan.named(ENERGY, unit.code(), hour).because(Message.of("why.programmedEnergy"))))
                .or(() -> plannedByUnit(unit, hour))
                .orElseGet(() -> Quantity.missing(
                        ENERGY,
                        List.of(unit.code(), hour),
                        Message.of("gap.generation").with("unit", unit.code()).with("day", hour.day())));
    }

    /** As the programme gives it under this very code, whether or not it was measured. */
    public Optional<Quantity> ownProgramme(Unit unit, MarketHour hour) {
        return planned(unit.code(), hour.day())
                .map(row -> ProgrammeDays.energy(row, ProgrammeGeneration.POWER, Interval.HOURS.get(hour.hour() - 1))
                        .named(PROGRAMMED, unit.code(), hour));
    }

    /** What can be set against a programme on a day: each meter's own code or, where only its plant or only its units are programmed, its plant. */
    public List<Unit> meters(LocalDate day) {
        return measured.keySet().stream()
                .filter(code -> metered(code, day).isPresent())
                .map(code -> market.fleet().on(code, day))
                .map(unit -> planned(unit.code(), day).isEmpty()
                                && planned(unit.plant(), day).isPresent()
                                && isMeasured(market.fleet().on(unit.plant(), day), day)
                        ? unit.plant()
                        : unit.code())
                .distinct()
                .map(code -> market.fleet().on(code, day))
                .toList();
    }

    /** Under its own code, else the sum of its units'. */
    public Quantity programmed(Unit unit, MarketHour hour) {
        List<Quantity> units = plannedUnits(unit, hour.day()).stream()
                .flatMap(each -> ownProgramme(each, hour).stream())
                .toList();
        return ownProgramme(unit, hour)
                .orElseGet(() -> units.isEmpty()
                        ? Quantity.missing(
                                PROGRAMMED,
                                List.of(unit.code(), hour),
                                Message.of("gap.notProgrammed")
                                        .with("unit", unit.code())
                                        .with("day", hour.day()))
                        : Figure.sum(units).named(PROGRAMMED, unit.code(), hour));
    }

    /** A programme may list a plant as forced, and give its power in a column for each of its units. */
    private Optional<Quantity> plannedByUnit(Unit plant, MarketHour hour) {
        List<Unit> units = plannedUnits(plant, hour.day());
        return units.isEmpty()
                ? Optional.empty()
                : Optional.of(Figure.sum(units, unit -> energy(unit, hour)).named(ENERGY, plant.code(), hour));
    }

    private List<Unit> plannedUnits(Unit plant, LocalDate day) {
        return market.fleet().membersOf(plant.code(), day).stream()
                .filter(unit -> planned(unit.code(), day).isPresent())
                .toList();
    }

    public boolean isMeasured(Unit unit, LocalDate day) {
        return metered(unit.code(), day).isPresent()
                || metered(unit.plant(), day).isPresent()
                || !meteredUnits(unit, day).isEmpty();
    }

    public boolean isProgrammed(Unit unit, LocalDate day) {
        return !isMeasured(unit, day) && planned(unit.code(), day).isPresent();
    }

    /** The units behind a code that holds an RRO assignment. A programme gives energy only by plant. */
    public List<Unit> unitsOf(Unit assigned, LocalDate day) {
        if (isKnownOnlyByPlant(assigned, day)) {
            return List.of(market.fleet().on(assigned.plant(), day));
        }
        if ((isMeasured(assigned, day) && assigned.isListed()) || isProgrammed(assigned, day)) {
            return List.of(assigned);
        }
        for (UnitCode whole : List.of(assigned.plant(), assigned.group())) {
            if (planned(whole, day).isPresent()) {
                return List.of(market.fleet().on(whole, day));
            }
        }
        List<Unit> members = market.fleet().membersOf(assigned.code(), day);
        return members.isEmpty() ? List.of(assigned) : members;
    }

    /** With neither telemetry nor a programme by unit to split it by, a plant's meter stays whole, as its programme does. */
    private boolean isKnownOnlyByPlant(Unit unit, LocalDate day) {
        return metered(unit.plant(), day).isPresent()
                && metered(unit.code(), day).isEmpty()
                && planned(unit.code(), day).isEmpty()
                && (unit.isProgrammed() || planned(unit.plant(), day).isPresent())
                && !meters.hasTelemetry(unit.plant(), day);
    }

    private static boolean isReported(Row row) {
        return row.isFrom(Publication.Kind.POST_DISPATCH);
    }

    /** The series that take part on a day. A plant's meter counts once: whole, or through its units if one is {@code singled} out or has a meter of its own. */
    public List<Unit> generators(LocalDate day, Set<UnitCode> singled) {
        SortedMap<UnitCode, Unit> units = new TreeMap<>();
        measured.forEach((code, days) -> {
            if (days.floorKey(day) != null && days.ceilingKey(day) != null) {
                List<Unit> members = market.fleet().membersOf(code, day).stream()
                        .filter(member -> member.plant().equals(code))
                        .toList();
                boolean byUnit = members.stream()
                        .anyMatch(member -> singled.contains(member.code())
                                || metered(member.code(), day).isPresent());
                (byUnit ? members : List.of(market.fleet().on(code, day)))
                        .forEach(unit -> units.put(unit.code(), unit));
            }
        });
        return List.copyOf(units.values());
    }

    /** The listed units that have no measurement at all in the month. */
    public List<UnitCode> unmeasured() {
        if (unmeasured == null) {
            unmeasured = unmeasuredOn(month.atEndOfMonth());
        }
        return unmeasured;
    }

    private List<UnitCode> unmeasuredOn(LocalDate day) {
        return market.fleet().on(day).stream()
                .filter(unit -> !unit.find(Common.FROM).orElse(day).isAfter(day)
                        && !measured.containsKey(unit.code())
                        && !measured.containsKey(unit.plant()))
                .map(Unit::code)
                .filter(code -> market.fleet().membersOf(code, day).stream()
                        .noneMatch(member -> measured.containsKey(member.code())))
                .toList();
    }

    /** Each hour's generation of the whole system: its programme's where one is loaded and some plant has no measurement. */
    public List<Quantity> totals(LocalDate day) {
        // A post-dispatch report adds up to its own total, so a plant that it lacks gave nothing to that total.
        boolean whole =
                market.snapshot().published(Publication.Kind.POST_DISPATCH).contains(day);
        List<Unit> units = generators(day, Set.of()).stream()
                .filter(unit -> !whole || isMeasured(unit, day))
                .toList();
        double[] sums = new double[24];
        for (Unit unit : units) {
            Profile own = metered(unit.code(), day)
                    .map(row -> row.get(Generation.ENERGY))
                    .orElse(null);
            Arrays.setAll(
                    sums,
                    hour -> sums[hour]
                            + (own != null
                                    ? own.value(hour)
                                    : energy(unit, new MarketHour(day, hour + 1))
                                            .value()));
        }
        Optional<Row> plan = ProgrammeDays.series(market.snapshot(), day, SystemSeries.GENERATION)
                .filter(row -> units.isEmpty() || (!whole && !unmeasured().isEmpty()));
        return MarketHour.of(day).stream()
                .<Quantity>map(hour -> plan.isPresent()
                        ? ProgrammeDays.energy(plan.get(), ProgrammeSystem.POWER, Interval.HOURS.get(hour.hour() - 1))
                                .named(TOTAL, hour)
                                .because(Message.of("why.programmedEnergy"))
                        : units.isEmpty()
                                ? Common.absent(TOTAL, Generation.SHEET, day)
                                : Figure.sumOf(sums[hour.hour() - 1], units, unit -> energy(unit, hour))
                                        .named(TOTAL, hour))
                .toList();
    }

    /** The hours of the plants whose one meter is split among their units. */
    public List<MeterShare> meterShares() {
        List<MeterShare> shares = new ArrayList<>();
        measured.forEach((plant, days) -> days.forEach((day, row) -> shares.addAll(meters.shares(
                row,
                market.fleet().membersOf(plant, day).stream()
                        .filter(unit -> unit.plant().equals(plant)
                                && metered(unit.code(), day).isEmpty())
                        .toList()))));
        return shares;
    }

    public List<Finding> findings() {
        Findings findings = new Findings();
        Clause clause = Rule.OVERCOST.clause();
        NavigableSet<LocalDate> reported = market.snapshot()
                .published(Publication.Kind.POST_DISPATCH)
                .subSet(month.atDay(1), true, month.atEndOfMonth(), true);
        if (!reported.isEmpty() && reported.size() < month.lengthOfMonth()) {
            findings.add(SOME_REPORTS.about(month, clause).with("days", List.copyOf(reported)));
        }
        measured.forEach((code, days) -> {
            // A day with no report lacks every plant, which is said once.
            boolean onlyReported = !reported.isEmpty() && days.values().stream().allMatch(Production::isReported);
            for (LocalDate day = days.firstKey(); !day.isAfter(days.lastKey()); day = day.plusDays(1)) {
                if (onlyReported && !reported.contains(day)) {
                    continue;
                }
                Profile profile = days.containsKey(day) ? days.get(day).get(Generation.ENERGY) : null;
                for (int hour = 1; hour <= 24; hour++) {
                    if (profile == null || !profile.has(hour - 1)) {
                        findings.add(GAP.about(code, clause)
                                .on(day)
                                .with("hour", hour)
                                .at(energy(market.fleet().on(code, day), new MarketHour(day, hour))));
                    }
                }
            }
            if (days.firstKey().isAfter(onlyReported ? reported.first() : month.atDay(1))
                    || days.lastKey().isBefore(onlyReported ? reported.last() : month.atEndOfMonth())) {
                findings.add(PART_MONTH
                        .about(code, clause)
                        .on(days.firstKey())
                        .with("from", days.firstKey())
                        .with("until", days.lastKey())
                        .at(days.firstEntry().getValue().fact(Common.DAY)));
            }
        });
        return findings.list();
    }

    private Optional<Row> metered(UnitCode code, LocalDate day) {
        return Optional.ofNullable(measured.get(code)).map(days -> days.get(day));
    }

    private Optional<Row> planned(UnitCode code, LocalDate day) {
        return Optional.ofNullable(programmed.get(code)).map(days -> days.get(day));
    }
}

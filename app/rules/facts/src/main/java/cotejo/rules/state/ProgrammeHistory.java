package cotejo.rules.state;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the daily programmes say of each plant that has a column in them. Each day is read from its own programme alone:
 * the list repeats an outage every day, moves its end, and drops it when the plant is back early. Whether a plant is out, and why,
 * is asked of {@link UnitStates}.
 */
public final class ProgrammeHistory {
    private final NavigableSet<LocalDate> days;
    private final Lazy<SortedMap<UnitCode, PlantHistory>> plants;

    /** Of the programmes from {@code first} to {@code last}, which are read only once a plant is asked about. */
    public ProgrammeHistory(Market market, UnitStates authority, LocalDate first, LocalDate last) {
        this.days = market.snapshot().programmesIn(ProgrammeGeneration.SHEET, first, last);
        this.plants = new Lazy<>(() -> read(market, authority));
    }

    private SortedMap<UnitCode, PlantHistory> read(Market market, UnitStates authority) {
        Map<UnitCode, NavigableMap<LocalDateTime, Spell>> spells = new HashMap<>();
        for (LocalDate day : days) {
            Function<Sheet, List<Row>> rows = sheet -> market.snapshot().rows(sheet, Scope.ofProgrammes(day, day));
            for (PlantDay plant : read(
                    market.fleet(),
                    authority,
                    day,
                    rows.apply(ProgrammeGeneration.SHEET),
                    byUnit(rows.apply(ProgrammeLimits.SHEET)),
                    byUnit(rows.apply(ProgrammeStates.SHEET)),
                    rows.apply(ProgrammeMaintenance.SHEET))) {
                NavigableMap<LocalDateTime, Spell> own =
                        spells.computeIfAbsent(plant.plant().code(), absent -> new TreeMap<>());
                plant.spells().forEach(spell -> own.put(spell.from(), spell));
            }
        }
        SortedMap<UnitCode, PlantHistory> histories = new TreeMap<>();
        spells.forEach((plant, own) -> histories.put(plant, new PlantHistory(plant, own)));
        return histories;
    }

    /** Whether a case knows its units, and their outages, only from the operator's publications. */
    public static boolean isAllThereIs(Snapshot snapshot) {
        return snapshot.has(Units.SHEET)
                && Stream.of(Units.SHEET, Outages.SHEET)
                        .allMatch(sheet -> snapshot.rows(sheet, Scope.OWN).isEmpty());
    }

    public NavigableSet<LocalDate> days() {
        return Collections.unmodifiableNavigableSet(days);
    }

    /** In the order of their codes. Columns never overlap, so no machine is here beside its plant. */
    public List<PlantHistory> plants() {
        return List.copyOf(plants.get().values());
    }

    public Optional<PlantHistory> of(UnitCode plant) {
        return Optional.ofNullable(plants.get().get(plant));
    }

    private static List<PlantDay> read(
            Fleet fleet,
            UnitStates authority,
            LocalDate day,
            List<Row> columns,
            Map<UnitCode, List<Row>> limits,
            Map<UnitCode, List<Row>> states,
            List<Row> list) {
        Map<UnitCode, List<Row>> headed = byUnit(columns);
        Map<UnitCode, List<Row>> listed = new HashMap<>();
        for (Row row : list) {
            columnsOf(row, fleet, day, headed.keySet())
                    .forEach(code -> listed.computeIfAbsent(code, absent -> new ArrayList<>())
                            .add(row));
        }
        return columns.stream()
                .map(column -> {
                    UnitCode code = column.get(Units.UNIT);
                    Unit plant = fleet.on(code, day);
                    return new PlantDay(
                            plant,
                            column,
                            limits.getOrDefault(code, List.of()).stream()
                                    .findFirst()
                                    .orElse(null),
                            states.getOrDefault(code, List.of()),
                            ListedOutages.of(plant, listed.getOrDefault(code, List.of())),
                            authority.wholeOutages(plant, day));
                })
                .toList();
    }

    /** A row is of its own column, else of its plant's, else of all those of its units if it takes them all out. */
    private static List<UnitCode> columnsOf(Row row, Fleet fleet, LocalDate day, Set<UnitCode> columns) {
        UnitCode code = new UnitCode(row.get(ProgrammeMaintenance.EQUIPMENT));
        Optional<UnitCode> column = Stream.of(code, fleet.on(code, day).plant())
                .filter(columns::contains)
                .findFirst();
        if (column.isPresent()) {
            return List.of(column.get());
        }
        List<Unit> members = fleet.membersOf(code, day).stream()
                .filter(unit -> columns.contains(unit.code()))
                .toList();
        double maximum = members.stream()
                .mapToDouble(unit -> unit.figure(Units.MAXIMUM_POWER).value())
                .filter(Double::isFinite)
                .sum();
        return row.figure(ProgrammeMaintenance.POWER).isBelow(ListedOutages.WHOLE * maximum)
                ? List.of()
                : members.stream().map(Unit::code).toList();
    }

    private static Map<UnitCode, List<Row>> byUnit(List<Row> rows) {
        return rows.stream().collect(groupingBy(row -> row.get(Units.UNIT)));
    }
}

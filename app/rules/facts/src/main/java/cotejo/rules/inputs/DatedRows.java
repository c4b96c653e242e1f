package cotejo.rules.inputs;

import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet with {@code desde}, by the day. A row holds until its {@code hasta} or the next row of its key.
 * A programme's row is used only where none of the user's own holds. Programmes are taken in as their days are asked about.
 */
public final class DatedRows {
    private final Snapshot snapshot;
    private final Sheet sheet;
    private final DatedIndex own;
    private final Map<Object, Set<List<Object>>> ownKeys = new LinkedHashMap<>();
    private final List<DatedIndex> byRank;
    private final Set<List<Row>> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<LocalDate, Day> days = new ConcurrentHashMap<>();
    private final Lazy<Map<List<Object>, Row>> earliest = new Lazy<>(this::findEarliest);

    /** What the publications say of one day, by rank, and their keys by the first part. */
    private record Day(List<Map<List<Object>, Row>> byRank, Lazy<Map<Object, List<List<Object>>>> keys) {}

    public DatedRows(Snapshot snapshot, Sheet sheet) {
        this.snapshot = snapshot;
        this.sheet = sheet;
        this.own = new DatedIndex(sheet);
        this.byRank = List.of(new DatedIndex(sheet), new DatedIndex(sheet));
        for (Row row : snapshot.rows(sheet, Scope.UNPROGRAMMED)) {
            List<Object> key = own.add(row);
            ownKeys.computeIfAbsent(firstOf(key), absent -> new LinkedHashSet<>())
                    .add(key);
        }
    }

    /** {@code key} is the sheet's key without {@code desde}. */
    public Optional<Row> on(LocalDate day, Object... key) {
        return Optional.ofNullable(holding(day, List.of(key)));
    }

    /** The rows that hold on the day, of every key that begins with {@code first}, in key order and the user's keys first. */
    public List<Row> allOf(LocalDate day, Object first) {
        return Stream.concat(
                        ownKeys.getOrDefault(first, Set.of()).stream(),
                        programmed(day).keys().get().getOrDefault(first, List.of()).stream()
                                .sorted(DatedRows::compare))
                .distinct()
                .flatMap(key -> Stream.ofNullable(holding(day, key)))
                .toList();
    }

    public List<Row> all(LocalDate day) {
        return Stream.concat(
                        ownKeys.keySet().stream(),
                        programmed(day).keys().get().keySet().stream().sorted(RowKey::compare))
                .distinct()
                .flatMap(first -> allOf(day, first).stream())
                .toList();
    }

    /** The later of the unit's row for this band and its row for every band; the former when they start together. */
    public Optional<Row> inBand(LocalDate day, UnitCode unit, Band band) {
        List<Object> specific = List.of(unit, band);
        List<Object> general = List.of(unit);
        Row row = later(own.holding(specific, day), own.holding(general, day));
        if (row == null) {
            for (Map<List<Object>, Row> rows : programmed(day).byRank()) {
                row = row != null ? row : later(rows.get(specific), rows.get(general));
            }
        }
        return Optional.ofNullable(row);
    }

    /** The row that holds on the day or, if all are later, the first. For a sheet with rosters. */
    Optional<Row> onOrFirst(LocalDate day, Object key) {
        List<Object> whole = List.of(key);
        Row row = holding(day, whole);
        return Optional.ofNullable(row != null ? row : earliest.get().get(whole));
    }

    /** The units that have any row, for a sheet whose key begins with one. Unless it has rosters, every programme is read. */
    public List<UnitCode> units() {
        return earliest.get().keySet().stream()
                .map(key -> (UnitCode) key.get(0))
                .distinct()
                .sorted()
                .toList();
    }

    /** At least those of them that have a row in force on the day. */
    public List<UnitCode> units(LocalDate day) {
        return Stream.concat(ownKeys.keySet().stream(), programmed(day).keys().get().keySet().stream())
                .map(UnitCode.class::cast)
                .distinct()
                .sorted()
                .toList();
    }

    private @Nullable Row holding(LocalDate day, List<Object> key) {
        Row row = own.holding(key, day);
        if (row == null) {
            for (Map<List<Object>, Row> rows : programmed(day).byRank()) {
                row = row != null ? row : rows.get(key);
            }
        }
        return row;
    }

    private static @Nullable Row later(@Nullable Row specific, @Nullable Row general) {
        return general != null && (specific == null || DatedIndex.start(general).isAfter(DatedIndex.start(specific)))
                ? general
                : specific;
    }

    private Day programmed(LocalDate day) {
        Day known = days.get(day);
        return known != null ? known : takeIn(day);
    }

    /** The rows that other days have brought in never change what holds on this one. */
    private synchronized Day takeIn(LocalDate day) {
        for (List<Row> rows : snapshot.deciding(sheet, day)) {
            if (taken.add(rows)) {
                rows.stream()
                        .filter(Row::isProgrammed)
                        .forEach(row -> byRank.get(row.rank() - 1).add(row));
            }
        }
        List<Map<List<Object>, Row>> ranks = byRank.stream()
                .map(rows -> rows.holding(day))
                .filter(rows -> !rows.isEmpty())
                .toList();
        Day said = new Day(
                ranks,
                new Lazy<>(() -> ranks.stream()
                        .flatMap(rows -> rows.keySet().stream())
                        .collect(Collectors.groupingBy(DatedRows::firstOf))));
        days.put(day, said);
        return said;
    }

    private Map<List<Object>, Row> findEarliest() {
        BinaryOperator<Row> first = BinaryOperator.minBy(Comparator.comparingInt(Row::rank)
                .thenComparing(DatedIndex::start)
                .thenComparing((one, other) -> other.compareKeys(one)));
        Map<List<Object>, Row> rows = new HashMap<>();
        snapshot.rows(sheet, Scope.ROSTER).forEach(row -> rows.merge(own.keyOf(row), row, first));
        return rows;
    }

    private static Object firstOf(List<Object> key) {
        return key.isEmpty() ? key : key.get(0);
    }

    private static int compare(List<Object> one, List<Object> other) {
        int order = Integer.compare(one.size(), other.size());
        for (int index = 0; order == 0 && index < one.size(); index++) {
            order = RowKey.compare(one.get(index), other.get(index));
        }
        return order;
    }
}

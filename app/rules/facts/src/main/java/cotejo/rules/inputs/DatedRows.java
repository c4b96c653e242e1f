package cotejo.rules.inputs;

import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet with {@code desde}, by the day. A row holds until its {@code hasta} or the next row of its key.
 * A programme's row is used only where none of the user's own holds. Programmes are taken in as their days are asked about.
 */
public final class DatedRows {
    private static final int RANKS = 3;
    private static final BinaryOperator<Row> LATER = BinaryOperator.maxBy(Row::compareKeys);

    private final Snapshot snapshot;
    private final Sheet sheet;
    private final boolean canEnd;
    private final List<Column<?>> subject;
    private final List<Map<List<Object>, NavigableMap<LocalDate, Row>>> byRank = new ArrayList<>();
    private final Map<Object, Set<List<Object>>> ownKeys = new LinkedHashMap<>();
    private final Map<Object, Set<List<Object>>> publishedKeys = new ConcurrentHashMap<>();
    private final Set<LocalDate> known = ConcurrentHashMap.newKeySet();
    private final Set<List<Row>> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Lazy<Map<List<Object>, Row>> earliest = new Lazy<>(this::findEarliest);

    public DatedRows(Snapshot snapshot, Sheet sheet) {
        this.snapshot = snapshot;
        this.sheet = sheet;
        this.canEnd = sheet.columns().contains(Common.UNTIL);
        this.subject =
                sheet.key().stream().filter(column -> column != Common.FROM).toList();
        for (int rank = 0; rank < RANKS; rank++) {
            byRank.add(new ConcurrentHashMap<>());
        }
        for (Row row : snapshot.rows(sheet, Scope.OWN)) {
            List<Object> key = put(row);
            ownKeys.computeIfAbsent(firstOf(key), absent -> new LinkedHashSet<>())
                    .add(key);
        }
    }

    /** {@code key} is the sheet's key without {@code desde}. */
    public Optional<Row> on(LocalDate day, Object... key) {
        return Optional.ofNullable(on(day, List.of(key)));
    }

    /** The rows that hold on the day, of every key that begins with {@code first}, in key order and the user's keys first. */
    public List<Row> allOf(LocalDate day, Object first) {
        takeIn(day);
        return Stream.concat(
                        ownKeys.getOrDefault(first, Set.of()).stream(),
                        publishedKeys.getOrDefault(first, Set.of()).stream())
                .distinct()
                .flatMap(key -> Stream.ofNullable(on(day, key)))
                .toList();
    }

    public List<Row> all(LocalDate day) {
        takeIn(day);
        return Stream.concat(
                        ownKeys.keySet().stream(),
                        publishedKeys.keySet().stream().sorted(Comparator.comparing(Object::toString)))
                .distinct()
                .flatMap(first -> allOf(day, first).stream())
                .toList();
    }

    /** The later of the unit's row for this band and its row for every band; the former when they start together. */
    public Optional<Row> inBand(LocalDate day, UnitCode unit, Band band) {
        takeIn(day);
        for (Map<List<Object>, NavigableMap<LocalDate, Row>> rows : byRank) {
            if (!rows.isEmpty()) {
                Row specific = holding(rows.get(List.of(unit, band)), day);
                Row general = holding(rows.get(List.of(unit)), day);
                if (general != null && (specific == null || start(general).isAfter(start(specific)))) {
                    return Optional.of(general);
                } else if (specific != null) {
                    return Optional.of(specific);
                }
            }
        }
        return Optional.empty();
    }

    /** The row that holds on the day or, if all are later, the first. For a sheet with rosters. */
    Optional<Row> onOrFirst(LocalDate day, Object key) {
        List<Object> whole = List.of(key);
        Row row = on(day, whole);
        return Optional.ofNullable(row != null ? row : earliest.get().get(whole));
    }

    /** The units that have any row, for a sheet whose key begins with one. */
    public List<UnitCode> units() {
        return earliest.get().keySet().stream()
                .map(key -> (UnitCode) key.get(0))
                .distinct()
                .sorted()
                .toList();
    }

    private @Nullable Row on(LocalDate day, List<Object> key) {
        takeIn(day);
        for (Map<List<Object>, NavigableMap<LocalDate, Row>> rows : byRank) {
            Row row = rows.isEmpty() ? null : holding(rows.get(key), day);
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    /** The rows that another day brings in never change what holds on this one. */
    private void takeIn(LocalDate day) {
        if (!known.contains(day)) {
            synchronized (taken) {
                for (List<Row> rows : snapshot.deciding(sheet, day)) {
                    if (taken.add(rows)) {
                        rows.stream().filter(row -> row.programme().isPresent()).forEach(this::putPublished);
                    }
                }
                known.add(day);
            }
        }
    }

    private void putPublished(Row row) {
        List<Object> key = put(row);
        Set<List<Object>> keys =
                publishedKeys.computeIfAbsent(firstOf(key), absent -> new ConcurrentSkipListSet<>(DatedRows::compare));
        keys.add(key);
    }

    private List<Object> put(Row row) {
        List<Object> key = keyOf(row);
        byRank.get(row.rank())
                .computeIfAbsent(key, absent -> new ConcurrentSkipListMap<>())
                .merge(start(row), row, LATER);
        return key;
    }

    private Map<List<Object>, Row> findEarliest() {
        BinaryOperator<Row> first = BinaryOperator.minBy(Comparator.comparingInt(Row::rank)
                .thenComparing(DatedRows::start)
                .thenComparing((one, other) -> other.compareKeys(one)));
        Map<List<Object>, Row> rows = new HashMap<>();
        snapshot.rows(sheet, Scope.ROSTER).forEach(row -> rows.merge(keyOf(row), row, first));
        return rows;
    }

    private List<Object> keyOf(Row row) {
        List<Object> key = new ArrayList<>(subject.size());
        for (Column<?> column : subject) {
            row.find(column).ifPresent(key::add);
        }
        return List.copyOf(key);
    }

    private @Nullable Row holding(@Nullable NavigableMap<LocalDate, Row> rows, LocalDate day) {
        Map.Entry<LocalDate, Row> latest = rows == null ? null : rows.floorEntry(day);
        return latest == null
                        || (canEnd
                                && day.isAfter(
                                        latest.getValue().find(Common.UNTIL).orElse(day)))
                ? null
                : latest.getValue();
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

    private static LocalDate start(Row row) {
        return row.find(Common.FROM).orElse(LocalDate.MIN);
    }
}

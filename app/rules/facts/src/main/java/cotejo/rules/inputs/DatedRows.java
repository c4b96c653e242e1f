package cotejo.rules.inputs;

import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet with {@code desde}, by the day. A row holds until its {@code hasta} or the next row of its key.
 * A programme's row is used only where none of the user's own holds.
 */
public final class DatedRows {
    private final SortedMap<Integer, Map<List<Object>, NavigableMap<LocalDate, Row>>> byRank = new TreeMap<>();
    private final Map<Object, Set<List<Object>>> byFirst = new LinkedHashMap<>();
    private final boolean canEnd;

    public DatedRows(Snapshot snapshot, Sheet sheet) {
        this.canEnd = sheet.columns().contains(Common.UNTIL);
        List<Column<?>> subject =
                sheet.key().stream().filter(column -> column != Common.FROM).toList();
        for (Row row : snapshot.rows(sheet)) {
            List<Object> key = subject.stream()
                    .<Object>flatMap(column -> row.find(column).stream())
                    .toList();
            byFirst.computeIfAbsent(key.isEmpty() ? key : key.get(0), absent -> new LinkedHashSet<>())
                    .add(key);
            byRank.computeIfAbsent(row.rank(), absent -> new HashMap<>())
                    .computeIfAbsent(key, absent -> new TreeMap<>())
                    .put(start(row), row);
        }
    }

    /** {@code key} is the sheet's key without {@code desde}. */
    public Optional<Row> on(LocalDate day, Object... key) {
        List<Object> subject = List.of(key);
        return first(rows -> holding(rows.get(subject), day));
    }

    /** The rows that hold on the day, of every key that begins with {@code first}, in key order. */
    public List<Row> allOf(LocalDate day, Object first) {
        return holding(day, byFirst.getOrDefault(first, Set.of()));
    }

    public List<Row> all(LocalDate day) {
        return byFirst.values().stream()
                .flatMap(keys -> holding(day, keys).stream())
                .toList();
    }

    private List<Row> holding(LocalDate day, Set<List<Object>> keys) {
        return keys.stream().flatMap(key -> on(day, key.toArray()).stream()).toList();
    }

    /** The later of the unit's row for this band and its row for every band; the former when they start together. */
    public Optional<Row> inBand(LocalDate day, UnitCode unit, Band band) {
        return first(rows -> inBand(rows, day, unit, band));
    }

    /** The row that holds on the day or, if all are later, the first. */
    Optional<Row> onOrFirst(LocalDate day, Object key) {
        List<Object> subject = List.of(key);
        return on(day, key)
                .or(() -> first(rows -> Optional.ofNullable(rows.get(subject))
                        .map(dated -> dated.firstEntry().getValue())));
    }

    /** The units that have any row, for a sheet whose key begins with one. */
    public List<UnitCode> units() {
        return byRank.values().stream()
                .flatMap(rows -> rows.keySet().stream())
                .map(key -> (UnitCode) key.get(0))
                .distinct()
                .sorted()
                .toList();
    }

    private Optional<Row> first(Function<Map<List<Object>, NavigableMap<LocalDate, Row>>, Optional<Row>> search) {
        for (Map<List<Object>, NavigableMap<LocalDate, Row>> rows : byRank.values()) {
            Optional<Row> found = search.apply(rows);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Row> inBand(
            Map<List<Object>, NavigableMap<LocalDate, Row>> rows, LocalDate day, UnitCode unit, Band band) {
        Optional<Row> specific = holding(rows.get(List.of(unit, band)), day);
        return holding(rows.get(List.of(unit)), day)
                .filter(general -> specific.isEmpty() || start(general).isAfter(start(specific.get())))
                .or(() -> specific);
    }

    private Optional<Row> holding(@Nullable NavigableMap<LocalDate, Row> rows, LocalDate day) {
        return Optional.ofNullable(rows)
                .map(dated -> dated.floorEntry(day))
                .map(Map.Entry::getValue)
                .filter(row -> !canEnd || !day.isAfter(row.find(Common.UNTIL).orElse(day)));
    }

    private static LocalDate start(Row row) {
        return row.find(Common.FROM).orElse(LocalDate.MIN);
    }
}

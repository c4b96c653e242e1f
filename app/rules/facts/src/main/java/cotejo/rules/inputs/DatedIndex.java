package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Rows of one rank in a sheet with {@code desde}, by their key without it and then by that day. */
final class DatedIndex {
    private static final BinaryOperator<Row> LATER = BinaryOperator.maxBy(Row::compareKeys);

    private final boolean canEnd;
    private final List<Column<?>> subject;
    private final Map<List<Object>, NavigableMap<LocalDate, Row>> rows = new HashMap<>();

    DatedIndex(Sheet sheet) {
        this.canEnd = sheet.columns().contains(Common.UNTIL);
        this.subject =
                sheet.key().stream().filter(column -> column != Common.FROM).toList();
    }

    static LocalDate start(Row row) {
        return row.find(Common.FROM).orElse(LocalDate.MIN);
    }

    /** Of two that begin together, the later publication's stays. Returns the row's key. */
    List<Object> add(Row row) {
        List<Object> key = keyOf(row);
        rows.computeIfAbsent(key, absent -> new TreeMap<>()).merge(start(row), row, LATER);
        return key;
    }

    List<Object> keyOf(Row row) {
        List<Object> key = new ArrayList<>(subject.size());
        for (Column<?> column : subject) {
            Object part = row.find(column).orElse(null);
            if (part != null) {
                key.add(part);
            }
        }
        return List.copyOf(key);
    }

    @Nullable
    Row holding(List<Object> key, LocalDate day) {
        return rows.isEmpty() ? null : holding(rows.get(key), day);
    }

    Map<List<Object>, Row> holding(LocalDate day) {
        Map<List<Object>, Row> holding = new HashMap<>();
        rows.forEach((key, dated) -> {
            Row row = holding(dated, day);
            if (row != null) {
                holding.put(key, row);
            }
        });
        return holding;
    }

    private @Nullable Row holding(@Nullable NavigableMap<LocalDate, Row> dated, LocalDate day) {
        Map.Entry<LocalDate, Row> latest = dated == null ? null : dated.floorEntry(day);
        return latest == null
                        || (canEnd
                                && day.isAfter(
                                        latest.getValue().find(Common.UNTIL).orElse(day)))
                ? null
                : latest.getValue();
    }
}

package cotejo.store;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as text. An origin is {@code source:row:column}, followed by {@code :lastRow:lastColumn} for a block, or
 * {@code @time} for an edit. A profile is its values, then {@code /} and the minute at which each period ends unless
 * they are the 24 hours; its origins are one for each period, or the first and {@code >rows:columns} for a constant step.
 */
final class RowEncoder {
    private final Map<Source, Integer> sources = new LinkedHashMap<>();

    private RowEncoder() {}

    /** The rows are encoded as they are iterated, since their text would be several times their size. */
    static StoredChange encode(Change change) {
        RowEncoder encoder = new RowEncoder();
        Map<String, List<String>> columns = new TreeMap<>();
        Stream.concat(change.removed().stream(), change.put().stream()).forEach(row -> {
            row.sources().forEach(source -> encoder.sources.putIfAbsent(source, encoder.sources.size()));
            columns.computeIfAbsent(
                    row.sheet().name(),
                    name -> row.sheet().columns().stream().map(Column::name).toList());
        });
        int removed = change.removed().size();
        List<StoredRow> rows = new AbstractList<>() {
            @Override
            public StoredRow get(int index) {
                return encoder.encode(
                        index < removed
                                ? change.removed().get(index)
                                : change.put().get(index - removed),
                        index < removed);
            }

            @Override
            public int size() {
                return removed + change.put().size();
            }
        };
        return new StoredChange(
                change.replacedProgrammes().stream().sorted().toList(),
                List.copyOf(encoder.sources.keySet()),
                columns,
                rows);
    }

    private StoredRow encode(Row row, boolean removed) {
        List<String> cells = new ArrayList<>();
        List<String> origins = new ArrayList<>();
        for (Column<?> column : row.sheet().columns()) {
            Object value = row.given(column).orElse(null);
            if (value instanceof Profile profile) {
                cells.add(values(profile));
                origins.add(origins(profile));
            } else {
                cells.add(value instanceof Double exact ? exact.toString() : ValueType.plain(value));
                origins.add(origin(row.origin(column).orElse(null)));
            }
        }
        return new StoredRow(row.sheet().name(), removed, row.programme().orElse(null), cells, origins);
    }

    private static String values(Profile profile) {
        StringBuilder text = new StringBuilder();
        for (int period = 0; period < profile.size(); period++) {
            text.append(period == 0 ? "" : " ").append(profile.value(period));
        }
        if (!profile.intervals().equals(Interval.HOURS)) {
            text.append(profile.intervals().stream()
                    .map(interval -> Integer.toString(interval.end()))
                    .collect(joining(" ", "/", "")));
        }
        return text.toString();
    }

    private String origins(Profile profile) {
        return profile.stride()
                .map(stride -> origin(stride.first()) + ">" + stride.rows() + ":" + stride.columns())
                .orElseGet(() -> IntStream.range(0, profile.size())
                        .mapToObj(period -> origin(profile.origin(period).orElse(null)))
                        .collect(joining(" ")));
    }

    private String origin(@Nullable Origin origin) {
        if (origin instanceof Origin.InCell cell) {
            return sources.get(cell.source()) + ":" + cell.row() + ":" + cell.column()
                    + (cell.isSingle() ? "" : ":" + cell.lastRow() + ":" + cell.lastColumn());
        }
        return origin instanceof Origin.Edited edit ? "@" + edit.at() : "";
    }
}

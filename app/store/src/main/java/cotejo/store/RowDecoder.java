package cotejo.store;

import static java.util.Objects.requireNonNull;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads back what {@link RowEncoder} wrote. */
final class RowDecoder {
    private final List<Source> sources;
    private final Map<String, Layout> layouts = new HashMap<>();
    private final Map<String, List<Interval>> periods = new HashMap<>();
    private final Map<Column<?>, Map<String, Object>> shared = new HashMap<>();

    private record Layout(Sheet sheet, List<Column<?>> columns) {}

    private RowDecoder(StoredChange stored) throws UnknownName {
        this.sources = stored.sources();
        for (Map.Entry<String, List<String>> entry : stored.columns().entrySet()) {
            Sheet sheet = UnknownName.sheet(entry.getKey());
            List<Column<?>> columns = new ArrayList<>();
            for (String name : entry.getValue()) {
                columns.add(UnknownName.column(sheet, name));
            }
            layouts.put(entry.getKey(), new Layout(sheet, columns));
        }
    }

    static Change decode(StoredChange stored) throws UnknownName, BadValue {
        RowDecoder decoder = new RowDecoder(stored);
        List<Row> removed = new ArrayList<>();
        List<Row> put = new ArrayList<>();
        for (StoredRow row : stored.rows()) {
            (row.removed() ? removed : put).add(decoder.decode(row));
        }
        return new Change(Set.copyOf(stored.replacedProgrammes()), removed, put);
    }

    private Row decode(StoredRow stored) throws BadValue {
        Layout layout = requireNonNull(layouts.get(stored.sheet()));
        requireAsMany(stored.cells().size(), layout.columns().size(), "columns");
        Publication programme = stored.programme();
        Row.Builder row = programme == null ? Row.of(layout.sheet()) : Row.programmed(layout.sheet(), programme);
        for (int index = 0; index < layout.columns().size(); index++) {
            Column<?> column = layout.columns().get(index);
            String text = stored.cells().get(index);
            if (column.type().kind() == ValueType.Kind.PROFILE) {
                Profile profile = profile(text, stored.origins().get(index));
                row.set(column, profile, profile.origin(0).orElse(null));
            } else {
                row.set(
                        column,
                        text.isEmpty() ? null : value(column, text),
                        origin(stored.origins().get(index)));
            }
        }
        return row.build();
    }

    private Object value(Column<?> column, String text) throws BadValue {
        if (column.type().kind() == ValueType.Kind.NUMBER) {
            return Double.valueOf(text);
        }
        Map<String, Object> known = shared.computeIfAbsent(column, absent -> new HashMap<>());
        Object value = known.get(text);
        if (value == null) {
            value = column.type().parse(text);
            known.put(text, value);
        }
        return value;
    }

    private Profile profile(String text, String origins) {
        String[] parts = text.split("/", -1);
        double[] values = Arrays.stream(parts[0].split(" ", -1))
                .mapToDouble(JavaDoubleParser::parseDouble)
                .toArray();
        List<Interval> intervals =
                parts.length == 1 ? Interval.HOURS : periods.computeIfAbsent(parts[1], RowDecoder::intervals);
        String[] stride = origins.split(">", -1);
        requireAsMany(values.length, intervals.size(), "periods");
        if (stride.length == 1) {
            Origin[] each =
                    Arrays.stream(origins.split(" ", -1)).map(this::origin).toArray(Origin[]::new);
            requireAsMany(values.length, each.length, "origins");
            return Profile.of(intervals, values, each);
        }
        int[] step = numbers(stride[1], ":");
        return Profile.of(
                intervals,
                values,
                new Profile.Stride((Origin.InCell) requireNonNull(origin(stride[0])), step[0], step[1]));
    }

    private static void requireAsMany(int values, int expected, String what) {
        if (values != expected) {
            throw new IllegalArgumentException(values + " values for " + expected + " " + what);
        }
    }

    private static List<Interval> intervals(String text) {
        int[] ends = numbers(text, " ");
        return IntStream.range(0, ends.length)
                .mapToObj(index -> new Interval(index == 0 ? 0 : ends[index - 1], ends[index]))
                .toList();
    }

    private @Nullable Origin origin(String text) {
        if (text.isEmpty()) {
            return null;
        } else if (text.startsWith("@")) {
            return new Origin.Edited(LocalDateTime.parse(text.substring(1)));
        }
        int[] parts = numbers(text, ":");
        return new Origin.InCell(
                sources.get(parts[0]), parts[1], parts[2], parts[parts.length - 2], parts[parts.length - 1]);
    }

    private static int[] numbers(String text, String separator) {
        String[] parts = text.split(separator, -1);
        int[] numbers = new int[parts.length];
        Arrays.setAll(numbers, index -> Integer.parseInt(parts[index]));
        return numbers;
    }
}

package cotejo.store;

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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads back what {@link BlockEncoder} wrote. */
final class BlockDecoder {
    private final BytesIn in;
    private final Sheet sheet;
    private final Values values;
    private final @Nullable Publication publication;
    private final List<Column<?>> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> texts = new ArrayList<>();
    private final @Nullable Origin[] previous;
    private final List<Source> sources = new ArrayList<>();
    private final List<List<Interval>> periods = new ArrayList<>();

    /** Lets the blocks of a case share each code, name and date, which they repeat every day. */
    static final class Values {
        private final Map<ValueType<?>, Map<String, Object>> known = new ConcurrentHashMap<>();

        private @Nullable Object parse(ValueType<?> type, String text) throws BadValue {
            Map<String, Object> ofType = known.get(type);
            if (ofType == null) {
                ofType = known.computeIfAbsent(type, absent -> new ConcurrentHashMap<>());
            }
            Object value = ofType.get(text);
            if (value == null && !text.isEmpty()) {
                value = type.parse(text);
                ofType.put(text, value);
            }
            return value;
        }
    }

    private BlockDecoder(byte[] bytes, Sheet sheet, @Nullable Publication publication, Values values)
            throws UnknownName {
        this.in = new BytesIn(BlockFormat.inflate(bytes), 0);
        this.sheet = sheet;
        this.values = values;
        this.publication = publication;
        // It is there only for the digest.
        in.skipBytes();
        for (int left = in.count(); left > 0; left--) {
            columns.add(UnknownName.column(sheet, in.text()));
            texts.add(new ArrayList<>());
        }
        this.previous = new Origin[columns.size()];
    }

    static Change decode(byte[] bytes, Sheet sheet, @Nullable Publication publication, Values values)
            throws UnknownName, BadValue {
        BlockDecoder decoder = new BlockDecoder(bytes, sheet, publication, values);
        List<Row> removed = decoder.rows();
        List<Row> put = decoder.rows();
        // They were written in order, but a later release may order a key otherwise.
        put.sort(Row::compareKeys);
        return new Change(Set.of(), removed, put);
    }

    private List<Row> rows() throws BadValue {
        List<Row> rows = new ArrayList<>();
        for (int left = in.count(); left > 0; left--) {
            Row.Builder row = publication == null ? Row.of(sheet) : Row.programmed(sheet, publication);
            for (int index = 0; index < previous.length; index++) {
                Object value = value(index);
                Origin origin =
                        value instanceof Profile profile ? profile.origin(0).orElse(null) : origin(index);
                if (value != null || origin != null) {
                    row.set(columns.get(index), value, origin);
                }
            }
            rows.add(row.build());
        }
        return rows;
    }

    private @Nullable Object value(int column) throws BadValue {
        int tag = in.count();
        return switch (tag) {
            case BlockFormat.NONE -> null;
            case BlockFormat.NUMBER -> in.number();
            case BlockFormat.PROFILE -> profile(column);
            case BlockFormat.NEW_TEXT -> {
                Object value = values.parse(columns.get(column).type(), in.text());
                texts.get(column).add(value);
                yield value;
            }
            default -> texts.get(column).get(tag - BlockFormat.FIRST_KNOWN_TEXT);
        };
    }

    private Profile profile(int column) {
        int number = in.count();
        if (number == periods.size()) {
            List<Interval> read = new ArrayList<>();
            for (int left = in.count(); left > 0; left--) {
                read.add(new Interval(
                        read.isEmpty() ? 0 : read.get(read.size() - 1).end(), in.count()));
            }
            periods.add(read.equals(Interval.HOURS) ? Interval.HOURS : List.copyOf(read));
        }
        List<Interval> intervals = periods.get(number);
        double[] numbers = in.numbers(intervals.size());
        if (in.count() == 1) {
            return Profile.of(
                    intervals,
                    numbers,
                    new Profile.Stride(
                            (Origin.InCell) Objects.requireNonNull(origin(column)), in.signed(), in.signed()));
        }
        @Nullable Origin[] each = new Origin[numbers.length];
        for (int period = 0; period < each.length; period++) {
            each[period] = origin(column);
        }
        return Profile.of(intervals, numbers, each);
    }

    private @Nullable Origin origin(int column) {
        int tag = in.count();
        if (tag == BlockFormat.NONE) {
            return null;
        } else if (tag == BlockFormat.EDITED) {
            previous[column] = new Origin.Edited(LocalDateTime.parse(in.text()));
        } else if (tag != BlockFormat.SAME_ORIGIN) {
            previous[column] = cell(previous[column], tag == BlockFormat.CELL);
        }
        return previous[column];
    }

    private Origin.InCell cell(@Nullable Origin before, boolean single) {
        int source = in.count();
        if (source == sources.size()) {
            sources.add(new Source(in.text(), in.text(), in.text()));
        }
        int row = in.signed() + (before instanceof Origin.InCell last ? last.row() : 0);
        int column = in.signed() + (before instanceof Origin.InCell last ? last.column() : 0);
        return new Origin.InCell(
                sources.get(source),
                row,
                column,
                single ? row : row + in.signed(),
                single ? column : column + in.signed());
    }
}

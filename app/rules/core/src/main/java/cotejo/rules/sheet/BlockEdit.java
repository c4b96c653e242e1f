package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One use of {@link Edits#write}. Rows are checked once all their cells are written, and keys once all the rows are. */
final class BlockEdit {
    private final Snapshot snapshot;
    private final Sheet sheet;
    private final Origin origin;
    private final Map<Row, RowEdit> put = new LinkedHashMap<>();
    private final List<Row> removed = new ArrayList<>();
    private final Map<RowKey, RowKey> moved = new HashMap<>();
    private final List<RowKey> added = new ArrayList<>();
    private final List<Row> newlyKeyed = new ArrayList<>();

    /** A set, since every day of a run is refused for the same cause. */
    private final Set<Problem> problems = new LinkedHashSet<>();

    BlockEdit(Snapshot snapshot, Sheet sheet, Origin origin) {
        this.snapshot = snapshot;
        this.sheet = sheet;
        this.origin = origin;
    }

    Edits.Written write(List<RowEdit> lines) throws Refusal {
        for (RowEdit line : lines) {
            if (line.keys().isEmpty()) {
                add(line);
            } else {
                change(line);
            }
        }
        checkKeys();
        List<Row> rows = List.copyOf(put.keySet());
        References.broken(rows, snapshot).forEach(this::refuseCode);
        if (!problems.isEmpty()) {
            throw new Refusal(List.copyOf(problems));
        }
        return new Edits.Written(new Change(Set.of(), removed, rows), Map.copyOf(moved), List.copyOf(added));
    }

    private void add(RowEdit line) {
        Row.Builder blank = Row.of(sheet);
        List<RowEdit.Cell> cells = new ArrayList<>(line.cells());
        for (Column<?> column : sheet.columns()) {
            blank.set(column, column.type() == ValueType.PROFILE ? emptyProfile(line) : null, origin);
            if (column.type() != ValueType.PROFILE && cells.stream().noneMatch(cell -> cell.column() == column)) {
                cells.add(new RowEdit.Cell(column, null, ""));
            }
        }
        filled(blank.build(), line, cells, true).ifPresent(row -> {
            added.add(row.key());
            newlyKeyed.add(row);
            keep(row, line);
        });
    }

    /** Of the periods that the line gives, if they make up a day; else of hours. */
    private static Profile emptyProfile(RowEdit line) {
        List<Interval> periods = line.cells().stream()
                .filter(cell -> !Names.trim(cell.text()).isEmpty())
                .flatMap(cell -> Stream.ofNullable(cell.period()))
                .sorted()
                .toList();
        int reached = 0;
        for (Interval period : periods) {
            reached = period.start() == reached ? period.end() : -1;
        }
        if (reached != Interval.MINUTES_PER_DAY) {
            return Profile.emptyHours();
        }
        double[] values = new double[periods.size()];
        Arrays.fill(values, Double.NaN);
        return Profile.of(periods, values, new Origin[values.length]);
    }

    private void change(RowEdit line) {
        List<Row> rows = line.keys().stream()
                .flatMap(key -> snapshot.find(sheet, key).stream())
                .toList();
        if (rows.size() < line.keys().size()) {
            refuse(line, null, Message.of("bad.rowGone"));
            return;
        }
        List<RowEdit.Cell> cells = rows.size() == 1 ? line.cells() : withoutDates(line, rows);
        for (Row before : rows) {
            filled(before, line, cells, false).ifPresent(after -> replace(before, after, line));
        }
    }

    /** A run's dates are those of its publications, so they can only be left as they are. */
    private List<RowEdit.Cell> withoutDates(RowEdit line, List<Row> run) {
        List<RowEdit.Cell> others = new ArrayList<>();
        for (RowEdit.Cell cell : line.cells()) {
            Column<?> column = cell.column();
            if (!Dating.FROM.names(column) && !Dating.UNTIL.names(column)) {
                others.add(cell);
                continue;
            }
            Row end = run.get(Dating.FROM.names(column) ? 0 : run.size() - 1);
            try {
                if (!isSame(end.given(column).orElse(null), parse(column, cell.text()))) {
                    refuse(line, cell, Message.of("edit.runDates"));
                }
            } catch (BadValue e) {
                refuse(line, cell, e.reason());
            }
        }
        return others;
    }

    private void replace(Row before, Row after, RowEdit line) {
        if (before.compareKeys(after) == 0) {
            keep(after, line);
        } else if (after.programme().isPresent()) {
            refuse(line, null, Message.of("bad.programmeKey"));
        } else {
            removed.add(before);
            moved.put(before.key(), after.key());
            newlyKeyed.add(after);
            keep(after, line);
        }
    }

    private void keep(Row row, RowEdit line) {
        sheet.problemsOf(row).forEach(problem -> refuse(line, null, problem.cause()));
        put.put(row, line);
    }

    /** Nothing if a cell is refused, or if a row that is not new stays as it was. */
    private Optional<Row> filled(Row before, RowEdit line, List<RowEdit.Cell> cells, boolean isNew) {
        Row row = before;
        boolean sound = true;
        for (RowEdit.Cell cell : cells) {
            try {
                row = cell.period() == null ? withValue(row, cell) : withPeriod(row, cell);
            } catch (BadValue e) {
                refuse(line, cell, e.reason());
                sound = false;
            }
        }
        if (!sound || (!isNew && row == before)) {
            return Optional.empty();
        }
        Row plain = row.withPlainValues();
        return isNew || plain == row || !plain.agreesWith(before) ? Optional.of(plain) : Optional.empty();
    }

    private Row withValue(Row row, RowEdit.Cell cell) throws BadValue {
        Object old = row.given(cell.column()).orElse(null);
        // A programme may have left a required cell empty, and the rest of its row can still be pasted over.
        if (old == null
                && row.programme().isPresent()
                && Names.trim(cell.text()).isEmpty()) {
            return row;
        }
        Object value = parse(cell.column(), cell.text());
        return isSame(old, value)
                ? row
                : row.toBuilder().set(cell.column(), value, origin).build();
    }

    private Row withPeriod(Row row, RowEdit.Cell cell) throws BadValue {
        Profile profile = (Profile) row.get(cell.column());
        int index = profile.intervals().indexOf(cell.period());
        Double value = Names.trim(cell.text()).isEmpty() ? null : cell.column().parseTypedPeriod(cell.text());
        if (isSame(index >= 0 && profile.has(index) ? profile.value(index) : null, value)) {
            return row;
        } else if (index < 0) {
            throw new BadValue(Message.of("edit.noSuchPeriod"));
        }
        return row.toBuilder()
                .set(cell.column(), profile.with(index, value == null ? Double.NaN : value, origin), origin)
                .build();
    }

    private static @Nullable Object parse(Column<?> column, String text) throws BadValue {
        if (!Names.trim(text).isEmpty()) {
            return column.parseTyped(text);
        } else if (column.isRequired()) {
            throw new BadValue(Message.of("bad.blank"));
        }
        return null;
    }

    /** To the fifteen digits that a number keeps on its way through the clipboard. */
    private static boolean isSame(@Nullable Object old, @Nullable Object value) {
        return ValueType.plain(old).equals(ValueType.plain(value));
    }

    private void checkKeys() {
        Set<RowKey> taken = new HashSet<>();
        for (Row row : newlyKeyed) {
            if (!taken.add(row.key())
                    || (!moved.containsKey(row.key())
                            && snapshot.find(sheet, row.key()).isPresent())) {
                refuse(
                        Objects.requireNonNull(put.get(row)),
                        null,
                        Message.of("bad.keyTaken").with("key", row));
            }
        }
    }

    /** At the first cell that holds the unknown code. */
    private void refuseCode(Problem unknown) {
        Object code = unknown.cause().values().get("value");
        for (RowEdit line : put.values()) {
            for (RowEdit.Cell cell : line.cells()) {
                if (!cell.column().references().isEmpty()
                        && Names.trim(cell.text()).equals(code)) {
                    refuse(line, cell, unknown.cause());
                    return;
                }
            }
        }
        problems.add(new Problem(null, unknown.cause()));
    }

    private void refuse(RowEdit line, RowEdit.@Nullable Cell cell, Message cause) {
        List<Object> place = new ArrayList<>();
        if (line.name() != null) {
            place.add(line.name());
        }
        if (cell != null) {
            place.add(cell.period() != null ? cell.period() : cell.column().term());
        }
        problems.add(new Problem(
                null,
                place.isEmpty()
                        ? cause
                        : Message.of("text.located")
                                .with("place", Message.joining(place))
                                .with("cause", cause)));
    }
}

package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a change would do to the values of a snapshot, sheet by sheet. */
public record Difference(List<OfSheet> sheets) {
    /** The rows of one sheet that would be added, take other values, or go. */
    public record OfSheet(Sheet sheet, List<Row> added, List<Replaced> changed, List<Row> removed) {}

    /** A row and the one that would take its place. */
    public record Replaced(Row before, Row after) {
        /** One line for each value that differs. */
        public Stream<Message> lines() {
            return after.sheet().columns().stream()
                    .filter(column -> !before.find(column).equals(after.find(column)))
                    .flatMap(this::lines);
        }

        private Stream<Message> lines(Column<?> column) {
            if (before.find(column).orElse(null) instanceof Profile old
                    && after.get(column) instanceof Profile changed
                    && old.intervals().equals(changed.intervals())) {
                return IntStream.range(0, old.size())
                        .filter(period -> Double.compare(old.value(period), changed.value(period)) != 0)
                        .mapToObj(period ->
                                line(old.intervals().get(period), valueOf(old, period), valueOf(changed, period)));
            }
            return Stream.of(line(column.captioned(), shown(before, column), shown(after, column)));
        }

        private Message line(Object what, Object old, Object changed) {
            return Message.of("difference.changed")
                    .with("sheet", after.sheet().name())
                    .with("key", after)
                    .with("what", what)
                    .with("before", old)
                    .with("after", changed);
        }

        private static Object shown(Row row, Column<?> column) {
            Object value = row.fact(column).value();
            return value instanceof Profile profile ? profile.intervals() : value;
        }

        private static Object valueOf(Profile profile, int period) {
            return profile.has(period) ? profile.value(period) : Message.of("text.empty");
        }
    }

    public static Difference of(Snapshot before, Change change) {
        Snapshot after = before.with(change);
        return new Difference(after.sheets().stream()
                .filter(sheet -> !before.shares(sheet, after))
                .sorted(Comparator.comparing(Sheet::name))
                .map(sheet -> compare(sheet, before, after))
                .filter(each -> !each.added().isEmpty()
                        || !each.changed().isEmpty()
                        || !each.removed().isEmpty())
                .toList());
    }

    public boolean isEmpty() {
        return sheets.isEmpty();
    }

    /** Whether anything that the case already holds would change or go. */
    public boolean overwrites() {
        return sheets.stream()
                .anyMatch(each -> !each.changed().isEmpty() || !each.removed().isEmpty());
    }

    /** A line of counts for each sheet. */
    public List<Message> summary() {
        return sheets.stream()
                .map(each -> Message.of("difference.sheet")
                        .with("sheet", each.sheet().name())
                        .with("added", (double) each.added().size())
                        .with("changed", (double) each.changed().size())
                        .with("removed", (double) each.removed().size()))
                .toList();
    }

    /** A line for each value that would change, then for each row that would go. */
    public Stream<Message> details() {
        return Stream.concat(
                sheets.stream().flatMap(each -> each.changed().stream()).flatMap(Replaced::lines),
                sheets.stream()
                        .flatMap(each -> each.removed().stream())
                        .map(row -> Message.of("difference.removed")
                                .with("sheet", row.sheet().name())
                                .with("key", row)));
    }

    /** Both lists are in key order, so one pass over them pairs their rows. */
    private static OfSheet compare(Sheet sheet, Snapshot before, Snapshot after) {
        OfSheet difference = new OfSheet(sheet, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Deque<Row> old = new ArrayDeque<>(before.rowsApartFrom(after, sheet));
        if (old.isEmpty()) {
            difference.added().addAll(after.rowsApartFrom(before, sheet));
            return difference;
        }
        for (Row row : after.rowsApartFrom(before, sheet)) {
            if (old.peekFirst() == row) {
                old.removeFirst();
                continue;
            }
            while (!old.isEmpty() && old.getFirst().key().compareTo(row.key()) < 0) {
                difference.removed().add(old.removeFirst());
            }
            Row earlier = !old.isEmpty() && old.getFirst().key().equals(row.key()) ? old.removeFirst() : null;
            if (earlier == null) {
                difference.added().add(row);
            } else if (!earlier.agreesWith(row)) {
                difference.changed().add(new Replaced(earlier, row));
            }
        }
        difference.removed().addAll(old);
        return difference;
    }
}

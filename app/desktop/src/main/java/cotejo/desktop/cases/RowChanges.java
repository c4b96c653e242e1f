package cotejo.desktop.cases;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Decisions;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Words what one edit did to its rows. */
final class RowChanges {
    /** A simulation stores thousands of rows as one edit. */
    private static final int MOST_KEPT = 2_000;

    /** Hashes and codes that Cotejo writes for itself. */
    private static final Set<Column<?>> INTERNAL = Set.of(Decisions.FINDING, Decisions.KIND);

    private final List<Row> removed;
    private final List<Row> added = new ArrayList<>();
    private final Map<Alike, List<Row>> changed = new LinkedHashMap<>();

    private record Alike(
            Sheet sheet,
            Worded what,
            @Nullable Object before,
            @Nullable Object after) {}

    RowChanges(List<Row> removed) {
        this.removed = removed;
    }

    void put(@Nullable Row before, Row after) {
        if (before == null) {
            added.add(after);
            return;
        }
        for (Column<?> column : after.sheet().columns()) {
            Object old = before.given(column).orElse(null);
            Object value = after.given(column).orElse(null);
            if (old instanceof Profile was
                    && value instanceof Profile now
                    && was.intervals().equals(now.intervals())) {
                for (int period = 0; period < now.size(); period++) {
                    note(
                            after,
                            Message.joining(List.of(now.intervals().get(period))),
                            was.has(period) ? was.value(period) : null,
                            now.has(period) ? now.value(period) : null);
                }
            } else if (isShown(column)) {
                note(after, column.term().measure().after(column.term()), shown(before, column), shown(after, column));
            }
        }
    }

    List<ValueChange> list() {
        // That is how a change of key is stored.
        if (removed.size() == 1
                && added.size() == 1
                && removed.get(0).sheet() == added.get(0).sheet()) {
            put(removed.get(0), added.remove(0));
        } else {
            removed.forEach(row -> note(row, Message.of("history.deleted"), valuesOf(row), null));
            added.forEach(row -> note(row, Message.of("history.added"), null, valuesOf(row)));
        }
        List<ValueChange> all = new ArrayList<>();
        changed.forEach((alike, rows) -> Run.of(
                        rows.stream().sorted(Row::compareKeys).toList(), RowChanges::skipsDays)
                .forEach(run -> all.add(
                        new ValueChange(alike.sheet(), nameOf(run), alike.what(), alike.before(), alike.after()))));
        if (all.size() > MOST_KEPT) {
            long more = (long) all.size() - MOST_KEPT;
            all.subList(MOST_KEPT, all.size()).clear();
            all.add(new ValueChange(
                    all.get(0).sheet(),
                    Message.of("history.more").with("count", more),
                    Message.joining(List.of()),
                    null,
                    null));
        }
        return List.copyOf(all);
    }

    private void note(Row row, Worded what, @Nullable Object before, @Nullable Object after) {
        if (!Objects.equals(before, after)) {
            changed.computeIfAbsent(new Alike(row.sheet(), what, before, after), absent -> new ArrayList<>())
                    .add(row);
        }
    }

    /** The days between may have rows that the edit left alone. */
    private static boolean skipsDays(Row earlier, Row later) {
        return !earlier.sheet().columns().contains(Common.UNTIL)
                && earlier.sheet().columns().contains(Common.FROM)
                && !earlier.given(Common.FROM).map(day -> day.plusDays(1)).equals(later.given(Common.FROM));
    }

    private static Message nameOf(Run run) {
        Row row = run.first();
        if (row.sheet() == Decisions.SHEET) {
            return Message.joining(row.given(Decisions.SUBJECT).stream().toList());
        }
        return run.rows().size() > 1 || row.sheet().isFiled()
                ? run.message()
                : Message.joining(row.sheet().key().stream()
                        .map(row::shown)
                        .filter(Objects::nonNull)
                        .toList());
    }

    private static boolean isShown(Column<?> column) {
        return !INTERNAL.contains(column) && !column.name().startsWith("sha256");
    }

    /** Those that its name does not give. An empty list, and not nothing, for a row that is all key. */
    private static Message.Parts valuesOf(Row row) {
        return new Message.Parts(row.sheet().columns().stream()
                .filter(column -> isShown(column)
                        && !row.sheet().key().contains(column)
                        && (column != Common.UNTIL || row.programme().isEmpty()))
                .map(column -> shown(row, column))
                .filter(Objects::nonNull)
                .toList());
    }

    private static @Nullable Object shown(Row row, Column<?> column) {
        Object value = row.shown(column);
        return value instanceof Profile profile
                ? new Message.Parts(IntStream.range(0, profile.size())
                        .filter(profile::has)
                        .mapToObj(profile::value)
                        .toList())
                : value;
    }
}

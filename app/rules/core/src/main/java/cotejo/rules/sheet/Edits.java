package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns what a user types into a change, held to the same declarations as an import. */
public final class Edits {
    private final Snapshot snapshot;
    private final Origin origin;

    public Edits(Snapshot snapshot, LocalDateTime now) {
        this.snapshot = snapshot;
        this.origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
    }

    /** Blank text empties the cell. */
    public Change setCell(Row shown, Column<?> column, String text) throws Refusal {
        Row row = current(shown);
        try {
            return replace(
                    row,
                    row.toBuilder().set(column, parse(column, text), origin).build());
        } catch (BadValue e) {
            throw new Refusal(inColumn(column, e));
        }
    }

    public Change setPeriod(Row shown, Column<?> column, int period, String text) throws Refusal {
        Row row = current(shown);
        try {
            double value = Names.trim(text).isEmpty() ? Double.NaN : column.parseTypedPeriod(text);
            Profile changed = ((Profile) row.get(column)).with(period, value, origin);
            return replace(row, row.toBuilder().set(column, changed, origin).build());
        } catch (BadValue e) {
            throw new Refusal(inColumn(column, e));
        }
    }

    /** A new row of the user's own; an hourly row starts with its hours empty. */
    public Change addRow(Sheet sheet, Map<Column<?>, String> texts) throws Refusal {
        Row.Builder row = Row.of(sheet);
        List<Problem> problems = new ArrayList<>();
        for (Column<?> column : sheet.columns()) {
            try {
                row.set(
                        column,
                        column.type() == ValueType.PROFILE
                                ? Profile.emptyHours()
                                : parse(column, texts.getOrDefault(column, "")),
                        origin);
            } catch (BadValue e) {
                problems.add(new Problem(null, inColumn(column, e)));
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return replace(null, row.build());
    }

    /** The row on a screen can be one edit behind. */
    private Row current(Row shown) throws Refusal {
        return snapshot.find(shown.sheet(), shown.key()).orElseThrow(() -> new Refusal(Message.of("bad.rowGone")));
    }

    private Change replace(@Nullable Row before, Row typed) throws Refusal {
        Row after = typed.withPlainValues();
        boolean newKey = before == null || !before.key().equals(after.key());
        if (newKey && snapshot.find(after.sheet(), after.key()).isPresent()) {
            throw new Refusal(Message.of("bad.keyTaken").with("key", after));
        }
        if (newKey && after.programme().isPresent()) {
            throw new Refusal(Message.of("bad.programmeKey"));
        }
        Change change = new Change(Set.of(), before != null && newKey ? List.of(before) : List.of(), List.of(after));
        List<Problem> problems = Stream.concat(
                        after.sheet().problemsOf(after).stream(), References.broken(change.put(), snapshot).stream())
                .map(problem -> new Problem(null, problem.cause()))
                .toList();
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return change;
    }

    private static @Nullable Object parse(Column<?> column, String text) throws BadValue {
        if (!Names.trim(text).isEmpty()) {
            return column.parseTyped(text);
        } else if (column.isRequired()) {
            throw new BadValue(Message.of("bad.blank"));
        }
        return null;
    }

    private static Message inColumn(Column<?> column, BadValue bad) {
        return Message.of("text.located").with("place", column.name()).with("cause", bad.reason());
    }
}

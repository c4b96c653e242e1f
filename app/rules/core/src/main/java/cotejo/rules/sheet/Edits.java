package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/**
 * Turns what a user types into a change, held to the same declarations as an import. Rows are looked up by key, since those on
 * a screen can be some edits behind.
 */
public final class Edits {
    private final Snapshot snapshot;
    private final Origin origin;

    /** A change, with the new key of each row whose key it alters and the keys of the rows that it adds. */
    public record Written(Change change, Map<RowKey, RowKey> moved, List<RowKey> added) {}

    public Edits(Snapshot snapshot, LocalDateTime now) {
        this.snapshot = snapshot;
        this.origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
    }

    /** Blank text empties the cell. */
    public Change setCell(Row shown, Column<?> column, String text) throws Refusal {
        return one(shown.sheet(), List.of(shown.key()), List.of(new RowEdit.Cell(column, null, text)));
    }

    public Change setPeriod(Row shown, Column<?> column, int period, String text) throws Refusal {
        Interval interval = ((Profile) shown.get(column)).intervals().get(period);
        return one(shown.sheet(), List.of(shown.key()), List.of(new RowEdit.Cell(column, interval, text)));
    }

    /** A new row of the user's own; an hourly row starts with its hours empty. */
    public Change addRow(Sheet sheet, Map<Column<?>, String> texts) throws Refusal {
        return one(
                sheet,
                List.of(),
                sheet.columns().stream()
                        .filter(column -> column.type() != ValueType.PROFILE)
                        .map(column -> new RowEdit.Cell(column, null, texts.getOrDefault(column, "")))
                        .toList());
    }

    /** All the lines or none. A cell that is given the value that it has is left alone, and so keeps its source. */
    public Written write(Sheet sheet, List<RowEdit> lines) throws Refusal {
        return new BlockEdit(snapshot, sheet, origin).write(lines);
    }

    private Change one(Sheet sheet, List<RowKey> keys, List<RowEdit.Cell> cells) throws Refusal {
        return write(sheet, List.of(new RowEdit(keys, null, cells))).change();
    }
}

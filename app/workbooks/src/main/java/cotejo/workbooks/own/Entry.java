package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.workbooks.cells.HourScale;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values read so far for one record: first those of its line, then those of its group. */
final class Entry {
    private final Row.Builder row;
    private @Nullable LocalDate day;
    private @Nullable Origin dayOrigin;
    private HourScale.@Nullable Slot slot;
    private @Nullable Origin hourOrigin;
    private boolean failed;

    Entry(Sheet sheet) {
        this(Row.of(sheet));
    }

    private Entry(Row.Builder row) {
        this.row = row;
    }

    Entry copy() {
        Entry copy = new Entry(row.build().toBuilder());
        copy.day = day;
        copy.dayOrigin = dayOrigin;
        copy.slot = slot;
        copy.hourOrigin = hourOrigin;
        copy.failed = failed;
        return copy;
    }

    void set(Column<?> column, @Nullable Object value, Origin origin) {
        if (column == Common.DAY) {
            day = (LocalDate) value;
            dayOrigin = origin;
        } else if (column == Common.HOUR) {
            slot = (HourScale.Slot) value;
            hourOrigin = origin;
        } else {
            row.set(column, value, origin);
        }
    }

    void fail() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    Optional<HourScale.Slot> slot() {
        return Optional.ofNullable(slot);
    }

    Optional<Origin> hourOrigin() {
        return Optional.ofNullable(hourOrigin);
    }

    /** The row so far. A reading stamped at midnight can belong to the day before its date. */
    Row build(Sheet sheet) {
        if (day != null) {
            row.set(Common.DAY, slot == null ? day : day.plusDays(slot.dayShift()), dayOrigin);
        }
        if (slot != null && sheet.columns().contains(Common.HOUR)) {
            row.set(Common.HOUR, slot.hour(), hourOrigin);
        }
        return row.build();
    }
}

package cotejo.workbooks.own;

import cotejo.rules.sheet.Column;
import org.jspecify.annotations.Nullable;

/** A column of the file that holds a declared column, and the unit that its heading gave, if any. */
record Binding(Column<?> column, int index, @Nullable UnitName unit) {
    /** The power of ten that brings its numbers to the declared unit. */
    int shift() {
        return unit == null ? 0 : unit.shiftTo(column);
    }
}

package cotejo.workbooks.own;

import cotejo.rules.sheet.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of the file that holds a declared column.
 *
 * @param unit the one that its name gives, if any
 * @param headings the cells that head it
 */
record Binding(Column<?> column, int index, @Nullable UnitName unit, List<Layout.Fixed> headings) {
    Binding(Column<?> column, int index, @Nullable UnitName unit) {
        this(column, index, unit, List.of());
    }

    Binding under(List<Layout.Fixed> cells) {
        return new Binding(column, index, unit, cells);
    }
}

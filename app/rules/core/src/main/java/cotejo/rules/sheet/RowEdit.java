package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was typed on one line of a grid.
 *
 * @param keys the rows that the line stands for, several if it is a {@link Run}; none for a new row
 * @param name what a refusal calls the line, if it needs to
 */
public record RowEdit(List<RowKey> keys, @Nullable Message name, List<Cell> cells) {
    /** The text for a column, or for one period of its profile. Blank text empties the cell. */
    public record Cell(Column<?> column, @Nullable Interval period, String text) {}
}

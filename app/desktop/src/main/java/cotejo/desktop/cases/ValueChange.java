package cotejo.desktop.cases;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import org.jspecify.annotations.Nullable;

/**
 * One value that an edit changed, or one row that it added or deleted. An empty cell is nothing.
 *
 * @param row its key or, where the days of a run changed alike, its subject and those days
 * @param what the column's heading, the period, or what became of the row
 */
public record ValueChange(
        Sheet sheet,
        Message row,
        Worded what,
        @Nullable Object before,
        @Nullable Object after) {}

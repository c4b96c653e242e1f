package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Column;
import cotejo.rules.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Words that may say a column's unit, and where they stand.
 *
 * @param origin nothing for the user's own choice, in a profile or an option
 * @param prose a title or a note, in which a unit beside a number is only a hint
 */
record Clue(String text, @Nullable Origin origin, boolean prose) {
    Object place() {
        return origin != null ? origin : Message.of("read.fromProfile");
    }

    /** Whether it has a unit of the column's kind. */
    boolean speaksOf(Column<?> column) {
        return PriceUnit.isMoney(column)
                ? !PriceUnit.in(text).isEmpty()
                : UnitName.in(text)
                        .anyMatch(unit -> unit.suits(column)
                                && (unit.energy() || UnitName.in(text, !prose).anyMatch(unit::equals)));
    }
}

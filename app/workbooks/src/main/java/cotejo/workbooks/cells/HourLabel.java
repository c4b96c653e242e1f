package cotejo.workbooks.cells;

import cotejo.rules.sheet.Interval;
import cotejo.workbooks.grid.Cell;
import java.util.Optional;

/** An hour as it is written, before the rest of its column says what it means. Clock values are minutes from midnight. */
public sealed interface HourLabel {
    /** {@code 7} or {@code H7}: the seventh hour, or the eighth if the column counts from 0. */
    record Ordinal(int number) implements HourLabel {}

    /** {@code 07:00}: the start of an interval, or its end. */
    record Time(int minutes) implements HourLabel {}

    /** {@code 06:00-07:00}, which needs nothing else. */
    record Range(Interval interval) implements HourLabel {}

    static Optional<HourLabel> of(Cell cell) {
        return HourText.parse(cell);
    }
}

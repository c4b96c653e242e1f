package cotejo.workbooks.amm;

import cotejo.rules.sheet.Interval;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds the 24 hours of a day where they are written as ranges, down a column or along a row. */
final class HourRuns {
    private HourRuns() {}

    /** The first cell of each run; {@code step} goes from one hour's cell to the next. */
    static List<GridPlace> find(Grid grid, UnaryOperator<GridPlace> step) {
        return GridPlace.where(grid, "00000100"::equals).stream()
                .filter(first -> isRun(first, step))
                .toList();
    }

    private static boolean isRun(GridPlace first, UnaryOperator<GridPlace> step) {
        List<Optional<HourLabel>> labels = Stream.iterate(first, step)
                .limit(Interval.HOURS.size())
                .map(spot -> HourLabel.of(spot.cell()))
                .toList();
        return labels.equals(Interval.HOURS.stream()
                .map(hour -> Optional.<HourLabel>of(new HourLabel.Range(hour)))
                .toList());
    }
}

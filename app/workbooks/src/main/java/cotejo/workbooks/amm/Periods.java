package cotejo.workbooks.amm;

import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The periods of a programmed day, listed under the headings DE and A. */
record Periods(List<Interval> intervals, int firstRow) {
    /** Every DE that has an A beside it. */
    static List<GridPlace> headings(Grid grid) {
        return GridPlace.labelled(grid, "DE").stream()
                .filter(spot -> spot.right(1).folded().equals("a"))
                .toList();
    }

    /** Each period starts where the last one ended: the operator writes 01:01 for a period that starts at 01:00. */
    static Periods under(GridPlace heading, Report report) throws Refusal {
        Periods periods = endingUnder(heading.right(1));
        for (int period = 0; period < periods.intervals.size(); period++) {
            Interval interval = periods.intervals.get(period);
            int written = Clock.minutes(periods.at(heading, period).cell()).orElse(-1);
            if (written != interval.start() && written != interval.start() + 1) {
                report.notice(periods.at(heading, period)
                        .problem(Message.of("amm.periodStart").with("period", interval)));
            }
        }
        return periods;
    }

    /** From a column of the times at which they end. */
    static Periods endingUnder(GridPlace heading) throws Refusal {
        List<GridPlace> ends = heading.listBelow();
        List<Interval> intervals = new ArrayList<>();
        int start = 0;
        for (GridPlace spot : ends) {
            int end = endOf(spot).orElse(-1);
            if (end <= start) {
                throw new Refusal(
                        List.of(spot.problem(Message.of("amm.badPeriod").with("value", spot.text()))));
            }

            intervals.add(new Interval(start, end));
            if (end == Interval.MINUTES_PER_DAY) {
                return new Periods(
                        intervals.equals(Interval.HOURS) ? Interval.HOURS : List.copyOf(intervals),
                        ends.get(0).row());
            }
            start = end;
        }
        throw new Refusal(List.of(heading.problem(Message.of("amm.shortDay"))));
    }

    /** The end of the day is written 24:00, 23:59 or 00:00. */
    static OptionalInt endOf(GridPlace spot) {
        OptionalInt minutes = Clock.minutes(spot.cell());
        return minutes.isPresent() && (minutes.getAsInt() == 0 || minutes.getAsInt() == Interval.MINUTES_PER_DAY - 1)
                ? OptionalInt.of(Interval.MINUTES_PER_DAY)
                : minutes;
    }

    GridPlace at(GridPlace column, int period) {
        return column.inRow(firstRow + period);
    }

    /** Consecutive periods of a column that say the same. */
    record Run<T>(T value, Interval interval, GridPlace first, GridPlace last) {}

    /** Periods of which {@code reading} says nothing are in no run. */
    <T> List<Run<T>> runs(GridPlace column, Function<GridPlace, Optional<T>> reading) {
        List<Run<T>> runs = new ArrayList<>();
        int next;
        for (int first = 0; first < intervals.size(); first = next) {
            Optional<T> value = reading.apply(at(column, first));
            next = first + 1;
            while (next < intervals.size() && reading.apply(at(column, next)).equals(value)) {
                next++;
            }
            if (value.isPresent()) {
                runs.add(new Run<>(
                        value.get(),
                        new Interval(
                                intervals.get(first).start(),
                                intervals.get(next - 1).end()),
                        at(column, first),
                        at(column, next - 1)));
            }
        }
        return runs;
    }

    Profile profile(GridPlace column, ToDoubleFunction<GridPlace> value) {
        double[] values = IntStream.range(0, intervals.size())
                .mapToDouble(period -> value.applyAsDouble(at(column, period)))
                .toArray();
        return Profile.of(intervals, values, new Profile.Stride(at(column, 0).origin(), 1, 0));
    }
}

package cotejo.workbooks.amm;

import cotejo.rules.sheet.Interval;
import cotejo.workbooks.cells.Clock;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which the times beside a report's rows can be read as the periods of one whole day. */
final class PeriodReadings {
    private static final int DAY = Interval.MINUTES_PER_DAY;
    private static final int QUARTER = 15;
    private static final int NONE = -1;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,4}(\\.\\d+)?");

    private PeriodReadings() {}

    /** The run of rows under a cell that have a time, or a number, in some column before {@code width}. */
    static List<Integer> rowsUnder(GridPlace heading, int width) {
        Predicate<Line> timed = line -> line.filled()
                .takeWhile(column -> column < width)
                .mapToObj(column -> new GridPlace(heading.grid(), line.row(), column))
                .anyMatch(spot -> clock(spot) != NONE
                        || !Double.isNaN(number(spot))
                        || HourLabel.of(spot.cell()).isPresent());
        return heading.grid().lines().stream()
                .filter(line -> line.row() > heading.row())
                .dropWhile(timed.negate())
                .takeWhile(timed)
                .map(Line::row)
                .toList();
    }

    /** Each distinct reading of each column before {@code width}. */
    static List<List<Interval>> of(Grid grid, List<Integer> rows, int width) {
        return IntStream.range(0, rows.isEmpty() ? 0 : width)
                .mapToObj(column -> rows.stream()
                        .map(row -> new GridPlace(grid, row, column))
                        .toList())
                .flatMap(PeriodReadings::endsIn)
                .filter(PeriodReadings::fillsTheDay)
                .map(ends -> IntStream.range(0, ends.length)
                        .mapToObj(index -> new Interval(index == 0 ? 0 : ends[index - 1], ends[index]))
                        .toList())
                .distinct()
                .toList();
    }

    private static Stream<int[]> endsIn(List<GridPlace> cells) {
        Stream<int[]> timed = Stream.<ToIntFunction<GridPlace>>of(
                        PeriodReadings::clock,
                        spot -> quarters(number(spot) * 60),
                        spot -> hoursAndMinutes(number(spot) * 100),
                        spot -> hoursAndMinutes(number(spot)))
                .map(scale -> cells.stream().mapToInt(scale).toArray())
                .flatMap(times -> Stream.of(asEnds(times), asStarts(times)));
        return Stream.concat(timed, Stream.of(ranges(cells), numbered(cells, 1), numbered(cells, 0), counted(cells)));
    }

    /** The end of a period may be written a minute early, and the end of the day as 00:00. */
    private static int[] asEnds(int[] times) {
        int[] ends = IntStream.of(times)
                .map(time -> time % QUARTER == QUARTER - 1 ? time + 1 : time)
                .toArray();
        if (ends.length > 1 && ends[ends.length - 1] == 0) {
            ends[ends.length - 1] = DAY;
        }
        return ends;
    }

    /** The operator writes 01:01 for a period that starts at 01:00. */
    private static int[] asStarts(int[] times) {
        int[] starts = IntStream.of(times)
                .map(time -> time % QUARTER == 1 ? time - 1 : time)
                .toArray();
        return starts[0] == 0 && starts.length > 1
                ? IntStream.concat(IntStream.of(starts).skip(1), IntStream.of(DAY))
                        .toArray()
                : new int[0];
    }

    private static int[] ranges(List<GridPlace> cells) {
        int[] ends = new int[cells.size()];
        for (int index = 0; index < ends.length; index++) {
            ends[index] = HourLabel.of(cells.get(index).cell()).orElse(null) instanceof HourLabel.Range range
                            && range.interval().start() == (index == 0 ? 0 : ends[index - 1])
                    ? range.interval().end()
                    : NONE;
        }
        return ends;
    }

    /** Each row has its hour's number, so the rows that share one are equal parts of it. */
    private static int[] numbered(List<GridPlace> cells, int firstHour) {
        List<Integer> hours = cells.stream()
                .map(spot -> HourLabel.of(spot.cell()).orElse(null) instanceof HourLabel.Ordinal hour
                        ? hour.number() - firstHour
                        : NONE)
                .toList();
        if (hours.contains(NONE) || hours.stream().distinct().count() != Interval.HOURS.size()) {
            return new int[0];
        }
        return IntStream.range(0, hours.size())
                .map(index -> {
                    int hour = hours.get(index);
                    int parts = Collections.frequency(hours, hour);
                    return 60 % parts == 0 ? hour * 60 + (index - hours.indexOf(hour) + 1) * 60 / parts : NONE;
                })
                .toArray();
    }

    /** A mere count says how long its periods are only when they are the day's half or quarter hours. */
    private static int[] counted(List<GridPlace> cells) {
        int count = cells.size();
        return count == 48 || count == 96
                ? IntStream.range(0, count)
                        .map(index -> number(cells.get(index)) == index + 1 ? (index + 1) * DAY / count : NONE)
                        .toArray()
                : new int[0];
    }

    private static boolean fillsTheDay(int[] ends) {
        return ends.length > 0
                && ends[ends.length - 1] == DAY
                && IntStream.range(0, ends.length).allMatch(index -> ends[index] > (index == 0 ? 0 : ends[index - 1]));
    }

    private static int clock(GridPlace spot) {
        return Clock.minutes(spot.cell())
                .orElseGet(() -> spot.moment()
                        .map(time -> (time.toLocalTime().toSecondOfDay() + 30) / 60)
                        .orElse(NONE));
    }

    private static double number(GridPlace spot) {
        return NUMBER.matcher(spot.cell().text()).matches()
                ? Double.parseDouble(spot.cell().text())
                : spot.cell().number();
    }

    /** From 1815 for 18:15. */
    private static int hoursAndMinutes(double digits) {
        double whole = Math.rint(digits);
        return Math.abs(digits - whole) < 1e-6 && whole % 100 < 60
                ? quarters(Math.floor(whole / 100) * 60 + whole % 100)
                : NONE;
    }

    /** A bare number is a time only on a quarter hour, which tells 18.25 for 18:15 from 18.15 for the same. */
    private static int quarters(double minutes) {
        double nearest = Math.rint(minutes / QUARTER) * QUARTER;
        return Math.abs(minutes - nearest) < 1e-3 ? (int) nearest : NONE;
    }
}

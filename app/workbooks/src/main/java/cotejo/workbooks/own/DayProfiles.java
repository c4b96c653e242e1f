package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers hourly and quarter-hour values into one row for each series and day. */
final class DayProfiles {
    private static final int HOURS = 24;
    private static final int QUARTERS = 96;

    private final Grid grid;
    private final Column<?> column;
    private final @Nullable Stamping stamping;
    private final Report report;
    private final Map<RowKey, Day> days = new LinkedHashMap<>();
    private final List<Integer> repeats = new ArrayList<>();

    /** How clock times name their intervals: by which end, and how many minutes apart at the least. */
    record Stamping(Answers.ClockMark mark, int step) {}

    DayProfiles(Grid grid, Column<?> column, @Nullable Stamping stamping, Report report) {
        this.stamping = stamping;
        this.grid = grid;
        this.column = column;
        this.report = report;
    }

    /** The day to which a row's key belongs. */
    Day of(Row key) {
        return days.computeIfAbsent(key.key(), absent -> new Day(key));
    }

    /** A day with no value at all is no row: its series had not begun, or had ended. */
    List<Row> rows() {
        if (!repeats.isEmpty()) {
            report.notice(grid.problem(Message.of("read.repeatedRows")
                    .with("rows", repeats.stream().distinct().toList())));
        }
        List<Row> rows = new ArrayList<>();
        for (Iterator<Day> each = days.values().iterator(); each.hasNext(); each.remove()) {
            each.next().row().ifPresent(rows::add);
        }
        return rows;
    }

    /** The readings of one series and day: by the hour, until the first one shorter than that arrives. */
    final class Day {
        private final Row key;
        private double[] values = unread(HOURS);
        private long[] cells = new long[HOURS];
        private boolean adds;

        private Day(Row key) {
            this.key = key;
        }

        /** {@code value} is NaN for an empty cell. {@code additive} readings sum over the hour; others average. */
        void put(Interval interval, double value, boolean additive, int row, int index) {
            if (interval.minutes() < 60 && values.length == HOURS) {
                splitIntoQuarters();
            }
            adds = Double.isNaN(value) ? adds : additive;
            int length = Interval.MINUTES_PER_DAY / values.length;
            // Each part holds its reading as a rate, so that an hour is always the mean of its parts.
            double rate = additive ? value * (60.0 / interval.minutes()) : value;
            for (int part = interval.start() / length; part < interval.end() / length; part++) {
                if (Double.isNaN(values[part])) {
                    values[part] = rate;
                    cells[part] = (row + 1L) << Integer.SIZE | index;
                } else if (values[part] == rate) {
                    repeats.add(row + 1);
                } else if (!Double.isNaN(rate)) {
                    report.refuse(grid.problem(
                            row,
                            index,
                            Message.of("read.duplicate")
                                    .with("key", Message.joining(List.of(key, interval)))
                                    .with("other", origin(part))));
                }
            }
        }

        private Optional<Row> row() {
            if (stamping != null && values.length == QUARTERS) {
                widen(stamping);
            }
            Profile.Stride stride = stride();
            if (stride != null) {
                return Optional.of(key.toBuilder()
                        .set(column, Profile.of(Interval.HOURS, values, stride), stride.first())
                        .build());
            }
            int parts = values.length / HOURS;
            double[] hourly = new double[HOURS];
            @Nullable Origin[] origins = new Origin[HOURS];
            for (int hour = 0; hour < HOURS; hour++) {
                int first = hour * parts;
                hourly[hour] = parts == 1
                        ? values[first]
                        : Arrays.stream(values, first, first + parts).sum() / parts;
                origins[hour] =
                        parts == 1 ? (cells[first] == 0 ? null : origin(first)) : originOfQuarters(first, hourly[hour]);
            }
            if (Arrays.stream(hourly).allMatch(Double::isNaN)) {
                return Optional.empty();
            }
            Origin any =
                    Arrays.stream(origins).filter(Objects::nonNull).findFirst().orElseThrow();
            return Optional.of(key.toBuilder()
                    .set(column, Profile.of(Interval.HOURS, hourly, origins), any)
                    .build());
        }

        /** A meter that reads every hour beside one that reads every quarter has all of its stamps on the hour. */
        private void widen(Stamping sheet) {
            int[] read = IntStream.range(0, QUARTERS)
                    .filter(part -> !Double.isNaN(values[part]))
                    .toArray();
            int given = sheet.step() / 15;
            for (int parts : new int[] {4, 2}) {
                IntPredicate atStamp = part ->
                        sheet.mark() == Answers.ClockMark.START ? part % parts < given : part % parts >= parts - given;
                if (parts > given && read.length > given && IntStream.of(read).allMatch(atStamp)) {
                    double[] rates = values.clone();
                    for (int part : read) {
                        int first = part - part % parts;
                        Arrays.fill(values, first, first + parts, adds ? rates[part] * given / parts : rates[part]);
                        Arrays.fill(cells, first, first + parts, cells[part]);
                    }
                    report.notice(grid.problem(Message.of("read.ownStep")
                            .with("minutes", 15 * parts)
                            .with("step", sheet.step())));
                    return;
                }
            }
        }

        /** The usual day, 24 values in evenly spaced cells, needs no origin for each. */
        private Profile.@Nullable Stride stride() {
            long step = cells[1] - cells[0];
            for (int hour = 0; hour < HOURS; hour++) {
                if (values.length != HOURS || Double.isNaN(values[hour]) || cells[hour] != cells[0] + hour * step) {
                    return null;
                }
            }
            Origin.InCell first = origin(0);
            return new Profile.Stride(
                    first, origin(1).row() - first.row(), origin(1).column() - first.column());
        }

        private @Nullable Origin originOfQuarters(int first, double hourly) {
            List<Origin.InCell> read = IntStream.range(first, first + QUARTERS / HOURS)
                    .filter(part -> cells[part] != 0)
                    .mapToObj(this::origin)
                    .toList();
            if (read.isEmpty()) {
                return null;
            }
            Origin.InCell from = read.get(0);
            Origin.InCell to = read.get(read.size() - 1);
            if (Double.isNaN(hourly)) {
                report.notice(new Problem(from, Message.of("read.partHour")));
            }
            return Origin.InCell.spanning(from, to);
        }

        private Origin.InCell origin(int part) {
            return grid.origin((int) (cells[part] >>> Integer.SIZE) - 1, (int) cells[part]);
        }

        private void splitIntoQuarters() {
            double[] hourly = values;
            long[] hourlyCells = cells;
            values = IntStream.range(0, QUARTERS)
                    .mapToDouble(part -> hourly[part / 4])
                    .toArray();
            cells = IntStream.range(0, QUARTERS)
                    .mapToLong(part -> hourlyCells[part / 4])
                    .toArray();
        }
    }

    private static double[] unread(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}

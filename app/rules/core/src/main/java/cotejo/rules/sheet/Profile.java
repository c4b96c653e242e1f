package cotejo.rules.sheet;

import cotejo.rules.explain.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One series through one day, each value with its origin. Holding a day at a time is what lets a year of hourly
 * demand fit in memory.
 */
public final class Profile {
    private final List<Interval> intervals;
    private final double[] values;
    private final @Nullable Stride stride;
    private final @Nullable Origin[] origins;

    /** Cells at a constant step from one another, which is how nearly every profile lies in its sheet. */
    public record Stride(Origin.InCell first, int rows, int columns) {
        Origin.InCell at(int index) {
            return new Origin.InCell(first.source(), first.row() + index * rows, first.column() + index * columns);
        }
    }

    private Profile(List<Interval> intervals, double[] values, @Nullable Stride stride, @Nullable Origin[] origins) {
        this.intervals = intervals;
        this.values = values.clone();
        this.stride = stride;
        this.origins = origins;
    }

    /** NaN stands for a period with no value. */
    public static Profile of(List<Interval> intervals, double[] values, Stride cells) {
        return new Profile(intervals, values, cells, new Origin[0]);
    }

    public static Profile of(List<Interval> intervals, double[] values, @Nullable Origin[] origins) {
        if (origins.length > 1
                && origins[0] instanceof Origin.InCell first
                && origins[1] instanceof Origin.InCell second) {
            Stride cells = new Stride(first, second.row() - first.row(), second.column() - first.column());
            if (IntStream.range(0, origins.length)
                    .allMatch(index -> cells.at(index).equals(origins[index]))) {
                return of(intervals, values, cells);
            }
        }
        return new Profile(intervals, values, null, origins.clone());
    }

    public static Profile emptyHours() {
        double[] values = new double[Interval.HOURS.size()];
        Arrays.fill(values, Double.NaN);
        return new Profile(Interval.HOURS, values, null, new Origin[values.length]);
    }

    public List<Interval> intervals() {
        return intervals;
    }

    /** The numbers of its periods that have some minutes within a part of the day. */
    public List<Integer> periodsWithin(Interval part) {
        List<Integer> periods = new ArrayList<>(4);
        for (int index = 0; index < values.length && intervals.get(index).start() < part.end(); index++) {
            if (intervals.get(index).minutesWithin(part) > 0) {
                periods.add(index);
            }
        }
        return periods;
    }

    public int size() {
        return values.length;
    }

    public boolean has(int index) {
        return !Double.isNaN(values[index]);
    }

    public double value(int index) {
        return values[index];
    }

    public Optional<Origin> origin(int index) {
        return stride != null ? Optional.of(stride.at(index)) : Optional.ofNullable(origins[index]);
    }

    public Optional<Stride> stride() {
        return Optional.ofNullable(stride);
    }

    public Profile with(int index, double value, Origin origin) {
        double[] changed = values.clone();
        @Nullable Origin[] places = allOrigins();
        changed[index] = value;
        places[index] = origin;
        return of(intervals, changed, places);
    }

    /** This profile, with the periods of which it says nothing, not even an empty cell, taken from an earlier one. */
    Profile over(Profile earlier) {
        if (stride != null || !intervals.equals(earlier.intervals)) {
            return this;
        }
        double[] merged = values.clone();
        @Nullable Origin[] places = allOrigins();
        for (int index = 0; index < merged.length; index++) {
            if (places[index] == null) {
                merged[index] = earlier.values[index];
                places[index] = earlier.origin(index).orElse(null);
            }
        }
        return of(intervals, merged, places);
    }

    private @Nullable Origin[] allOrigins() {
        return IntStream.range(0, size())
                .mapToObj(index -> origin(index).orElse(null))
                .toArray(Origin[]::new);
    }

    /** Profiles are equal when their values are, wherever they were read. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile that && intervals.equals(that.intervals) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}

package cotejo.rules.sheet;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A period of a day, in minutes from midnight. */
public record Interval(int start, int end) implements Comparable<Interval> {
    public static final int MINUTES_PER_DAY = 1440;

    /** The 24 market hours; hour 1 is the first. */
    public static final List<Interval> HOURS = IntStream.range(0, 24)
            .mapToObj(hour -> new Interval(hour * 60, hour * 60 + 60))
            .toList();

    public int minutes() {
        return end - start;
    }

    public int minutesWithin(Interval other) {
        return Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
    }

    @Override
    public int compareTo(Interval other) {
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%02d:%02d–%02d:%02d", start / 60, start % 60, end / 60, end % 60);
    }
}

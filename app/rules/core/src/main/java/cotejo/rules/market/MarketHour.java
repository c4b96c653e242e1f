package cotejo.rules.market;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One hour of one day. Hour 1 runs from 00:00 to 01:00, and there is no daylight saving. */
public record MarketHour(LocalDate day, int hour) implements Comparable<MarketHour>, Worded {
    public static MarketHour containing(LocalDateTime time) {
        return new MarketHour(time.toLocalDate(), time.getHour() + 1);
    }

    public static List<MarketHour> of(LocalDate day) {
        return IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> new MarketHour(day, hour))
                .toList();
    }

    /** An end on the hour does not touch the next. */
    public static List<MarketHour> touching(LocalDateTime from, LocalDateTime until) {
        return Stream.iterate(
                        containing(from),
                        hour -> hour.start().isBefore(until) && from.isBefore(until),
                        hour -> hour.plus(1))
                .toList();
    }

    public boolean overlaps(LocalDateTime from, LocalDateTime until) {
        return minutesWithin(from, until) > 0;
    }

    public double minutesWithin(LocalDateTime from, LocalDateTime until) {
        LocalDateTime end = start().plusHours(1);
        return Math.max(
                0,
                Duration.between(from.isAfter(start()) ? from : start(), until.isBefore(end) ? until : end)
                                .toSeconds()
                        / 60.0);
    }

    public MarketHour plus(int hours) {
        return containing(start().plusHours(hours));
    }

    public LocalDateTime start() {
        return day.atTime(hour - 1, 0);
    }

    @Override
    public int compareTo(MarketHour other) {
        return day.equals(other.day) ? Integer.compare(hour, other.hour) : day.compareTo(other.day);
    }

    @Override
    public Message message() {
        return Message.of("text.hour").with("day", day).with("hour", hour);
    }
}

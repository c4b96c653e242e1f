package cotejo.rules.market;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** One hour of one day. Hour 1 runs from 00:00 to 01:00, and there is no daylight saving. */
public record MarketHour(LocalDate day, int hour) implements Comparable<MarketHour>, Worded {
    public static MarketHour containing(LocalDateTime time) {
        return new MarketHour(time.toLocalDate(), time.getHour() + 1);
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

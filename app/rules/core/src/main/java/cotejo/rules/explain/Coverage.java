package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** How many of a period's days a total has data for. */
public record Coverage(int days, int period) implements Worded {
    public static Coverage of(List<LocalDate> period, Predicate<LocalDate> hasData) {
        return new Coverage((int) period.stream().filter(hasData).count(), period.size());
    }

    public boolean isWhole() {
        return days >= period;
    }

    boolean isLessThan(Coverage other) {
        return (long) days * other.period < (long) other.days * period;
    }

    @Override
    public Message message() {
        return Message.of(period == 1 ? "footing.day" : "footing.days")
                .with("days", days)
                .with("period", period);
    }
}

package cotejo.rules.history;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.SortedSet;

/** How many days with a programme an indicative figure rests on, and the first and the last of them. */
public record DaysCovered(int count, LocalDate first, LocalDate last) implements Worded {
    /** {@code days} must not be empty. */
    public static DaysCovered of(SortedSet<LocalDate> days) {
        return new DaysCovered(days.size(), days.first(), days.last());
    }

    @Override
    public Message message() {
        return count == 1
                ? Message.of("text.oneProgrammedDay").with("day", first)
                : Message.of("text.programmedDays")
                        .with("count", count)
                        .with("first", first)
                        .with("last", last);
    }
}

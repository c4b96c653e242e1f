package cotejo.dispatch.source;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.List;

/** The days to dispatch: one, or seven. */
public record Horizon(LocalDate first, LocalDate last) implements Worded {
    public static Horizon day(LocalDate day) {
        return new Horizon(day, day);
    }

    public static Horizon week(LocalDate first) {
        return new Horizon(first, first.plusDays(6));
    }

    public List<LocalDate> days() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    @Override
    public Message message() {
        return first.equals(last)
                ? Message.joining(List.of(first))
                : Message.of("dispatch.days").with("first", first).with("last", last);
    }
}

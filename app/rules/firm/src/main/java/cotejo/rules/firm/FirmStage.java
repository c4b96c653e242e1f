package cotejo.rules.firm;

import cotejo.rules.explain.Quantity;
import cotejo.rules.text.Message;
import java.time.LocalDate;

/** A stage that competes to be the critical one, with its mean thermal requirement. */
public record FirmStage(LocalDate first, LocalDate last, Quantity requirement) {
    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public Message period() {
        return Message.of("text.stagePeriod").with("from", first).with("until", last);
    }
}

package cotejo.rules.firm;

import java.time.LocalDate;
import cotejo.rules.text.Message;
import cotejo.rules.explain.Quantity;

/** A stage that competes to be the critical one, with its mean thermal requirement. */
public record FirmStage(LocalDate first, LocalDate last, Quantity requirement) {
public boolean contains(LocalDate day) { return !day.isBefore(first) && !day.isAfter(last); }

public Message period() { return Message.of("text.stagePeriod").with("from", first).with("until", last); }
}

package cotejo.dispatch.check;

import cotejo.dispatch.plan.Period;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Worded;
import java.util.List;

/** Which constraint a schedule breaks, when and by how much. The subject is a unit or a region, or empty for the system. */
public record Breach(Constraint constraint, String subject, Period period, double amount) implements Worded {
    @Override
    public Message message() {
        return Message.of("dispatch.breach")
                .with("constraint", subject.isEmpty() ? constraint : Message.joining(List.of(constraint, subject)))
                .with("period", period)
                .with("amount", Numerals.fixed(amount, 3))
                .with("unit", constraint.measure());
    }
}

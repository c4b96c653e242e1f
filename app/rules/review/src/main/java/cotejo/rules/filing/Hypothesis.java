package cotejo.rules.filing;

import cotejo.rules.text.Message;

/** A cause, and what exactly the operator would have done. */
public record Hypothesis(Suspect suspect, Message account) {
    static final Hypothesis UNEXPLAINED = new Hypothesis(Suspect.UNEXPLAINED, Message.of("cause.unexplained"));
}

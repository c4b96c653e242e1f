package cotejo.rules.filing;

import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;

/** A cause, and what exactly the operator would have done. */
public record Hypothesis(Suspect suspect, Message account) {
    static final Hypothesis UNEXPLAINED = new Hypothesis(Suspect.UNEXPLAINED, Message.of("cause.unexplained"));

    private static final int MOST_QUOTED = 4;

    /** The one cause or, of several, a statement that each would do. */
    public static Optional<Hypothesis> amongst(List<Hypothesis> causes) {
        return causes.size() < 2
                ? causes.stream().findFirst()
                : Optional.of(new Hypothesis(
                        Suspect.SEVERAL,
                        Message.of(causes.size() > MOST_QUOTED ? "cause.many" : "cause.several")
                                .with("count", (long) causes.size())
                                .with(
                                        "causes",
                                        Message.sentences(causes.stream()
                                                .limit(MOST_QUOTED)
                                                .map(Hypothesis::account)
                                                .toList()))));
    }
}

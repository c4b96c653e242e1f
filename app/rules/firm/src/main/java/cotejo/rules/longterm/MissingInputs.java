package cotejo.rules.longterm;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Everything that a study needs and the case does not give, so that it can all be told at once. */
final class MissingInputs {
    private final Map<Object, Problem> problems = new LinkedHashMap<>();

    /** One problem is kept for each subject and kind, and not one for each week. */
    void add(Object subject, @Nullable Origin origin, Message cause) {
        problems.putIfAbsent(List.of(subject, cause.key()), new Problem(origin, cause));
    }

    double known(Object subject, Quantity figure) {
        if (!figure.isKnown()) {
            add(subject, figure.gap().source().orElse(null), figure.whyUnknown());
        }
        return figure.value();
    }

    void refuseIfAny() throws Refusal {
        if (!problems.isEmpty()) {
            throw new Refusal(List.copyOf(problems.values()));
        }
    }
}

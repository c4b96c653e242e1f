package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A figure with a name, which formulas cite and explanations open. */
public non-sealed interface Quantity extends Figure, Step {
    static Quantity read(Term term, List<?> about, double value, Origin origin) {
        return new Input(term, about, value, origin);
    }

    /** A value that the data does not give. Whatever uses it is not computable either. */
    static Quantity missing(Term term, List<?> about, Message reason) {
        return new Missing(term, about, reason, null);
    }

    static Quantity missing(Term term, List<?> about, Message reason, @Nullable Origin emptyCell) {
        return new Missing(term, about, reason, emptyCell);
    }

    @Override
    default Optional<Double> result() {
        return isKnown() ? Optional.of(value()) : Optional.empty();
    }

    @Override
    default Footing footing() {
        return Step.super.footing();
    }

    /** The first missing input that makes this figure not computable. */
    default Step gap() {
        for (Step operand : operands()) {
            if (operand instanceof Quantity quantity && !quantity.isKnown()) {
                return quantity.gap();
            }
        }
        return this;
    }

    /** As {@link #whyUnknown}, with one reason of each kind that its operands give, so that they can all be mended at once. */
    default List<Message> everyReasonUnknown() {
        Map<String, Message> byKind = new LinkedHashMap<>();
        Deque<Quantity> left = new ArrayDeque<>(List.of(this));
        // A month's total may have a million unknown terms, which give the same few reasons.
        for (int visits = 0; visits < 200 && !left.isEmpty(); visits++) {
            Quantity figure = left.remove();
            List<Quantity> unknown = figure.operands().stream()
                    .limit(50)
                    .flatMap(operand -> operand instanceof Quantity quantity && !quantity.isKnown()
                            ? Stream.of(quantity)
                            : Stream.<Quantity>empty())
                    .toList();
            left.addAll(unknown);
            if (unknown.isEmpty()) {
                Message reason = figure.whyUnknown();
                byKind.putIfAbsent(
                        reason.key()
                                + reason.values().get("sheet")
                                + reason.values().get("column"),
                        reason);
            }
        }
        return byKind.isEmpty() ? List.of(whyUnknown()) : List.copyOf(byKind.values());
    }

    /** Why this figure is not computable. */
    default Message whyUnknown() {
        Step gap = gap();
        return gap instanceof Missing missing
                ? missing.reason()
                : Message.of("gap.undefined").with("term", gap.term());
    }
}

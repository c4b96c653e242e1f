package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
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

    /** Why this figure is not computable. */
    default Message whyUnknown() {
        Step gap = gap();
        return gap instanceof Missing missing
                ? missing.reason()
                : Message.of("gap.undefined").with("term", gap.term());
    }
}

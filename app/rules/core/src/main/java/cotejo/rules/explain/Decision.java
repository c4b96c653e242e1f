package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;

/** A result reached by comparing, not by arithmetic: a rejection, a position, a draw. */
public record Decision(
        Term term, List<?> about, Object value, Clause basis, Message reason, List<? extends Step> operands)
        implements Step {
    @Override
    public Optional<?> result() {
        return Optional.of(value);
    }

    @Override
    public Optional<Clause> clause() {
        return Optional.of(basis);
    }

    @Override
    public List<Message> notes() {
        return List.of(reason);
    }
}

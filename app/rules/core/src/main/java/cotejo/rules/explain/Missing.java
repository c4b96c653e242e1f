package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

record Missing(
        Term term, List<?> about, Message reason, @Nullable Origin origin) implements Quantity {
    @Override
    public double value() {
        return Double.NaN;
    }

    @Override
    public List<Message> notes() {
        return List.of(reason);
    }

    @Override
    public Optional<Origin> source() {
        return Optional.ofNullable(origin);
    }

    @Override
    public Footing footing() {
        return Footing.NONE;
    }
}

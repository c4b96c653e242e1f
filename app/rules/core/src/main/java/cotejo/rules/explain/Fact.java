package cotejo.rules.explain;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input that a rule looked at but did not compute with: a date, a state, a yes or no. */
public record Fact(
        Term term, List<?> about, Object value, @Nullable Origin origin) implements Step {
    @Override
    public Optional<?> result() {
        return Optional.of(value);
    }

    @Override
    public Optional<Origin> source() {
        return Optional.ofNullable(origin);
    }
}

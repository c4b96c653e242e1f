package cotejo.rules.explain;

import java.util.List;
import java.util.Optional;

record Input(Term term, List<?> about, double value, Origin origin) implements Quantity {
    @Override
    public Optional<Origin> source() {
        return Optional.of(origin);
    }
}

package cotejo.rules.explain;

import java.util.List;
import java.util.Optional;

record Input(Term term, List<?> about, double value, Origin origin) implements Quantity {
    @Override
    public Optional<Origin> source() {
        return Optional.of(origin);
    }

    /** A number that fills an empty cell is an assumption, unlike one that a norm states. */
    @Override
    public Footing footing() {
        return origin instanceof Origin.ByDefault && !about.isEmpty() && about.get(0) instanceof Footing.Bearer
                ? Footing.ASSUMED
                : Footing.ofInput(origin, about);
    }
}

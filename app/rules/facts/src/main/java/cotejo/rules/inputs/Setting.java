package cotejo.rules.inputs;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Term;
import java.util.List;

/** The value of a parameter on some day, and where it came from. */
public record Setting<T>(Term term, T value, Origin origin) {
    public Fact fact() {
        return new Fact(term, List.of(), value, origin);
    }
}

package cotejo.rules.table;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, by whichever thread first asks for it. */
public final class Lazy<T> {
    private final Supplier<T> compute;
    private @Nullable T value;

    public Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    public synchronized T get() {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }
}

package cotejo.rules.review;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, by whichever thread first asks for it. */
final class Lazy<T> {
    private final Supplier<T> compute;
    private @Nullable T value;

    Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    synchronized T get() {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }
}

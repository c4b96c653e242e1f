package cotejo.rules.sheet;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed once, by whichever thread first asks for it. */
public final class Once<T> {
    private final Supplier<T> compute;
    private volatile @Nullable T value;

    public Once(Supplier<T> compute) {
        this.compute = compute;
    }

    public T get() {
        T known = value;
        return known != null ? known : computed();
    }

    private synchronized T computed() {
        T known = value;
        if (known == null) {
            known = compute.get();
            value = known;
        }
        return known;
    }
}

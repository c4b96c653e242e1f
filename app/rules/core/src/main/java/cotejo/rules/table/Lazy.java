package cotejo.rules.table;

import cotejo.rules.sheet.Once;
import java.util.function.Supplier;

/** {@link Once}, by the name under which it was released. */
public final class Lazy<T> {
    private final Once<T> value;

    public Lazy(Supplier<T> compute) {
        this.value = new Once<>(compute);
    }

    public T get() {
        return value.get();
    }
}

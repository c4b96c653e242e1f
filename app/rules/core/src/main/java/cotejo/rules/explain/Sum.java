package cotejo.rules.explain;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A sum that keeps only its total, and makes each term again, with the same code, when it is explained. */
record Sum(List<Quantity> terms, double value, @Nullable Supplier<Footing> known) implements Figure {
    Sum restingOn(Supplier<Footing> footing) {
        return new Sum(terms, value, footing);
    }

    @Override
    public Footing footing() {
        return known != null ? known.get() : Footing.of(terms);
    }

    static <T> Sum of(List<T> items, Function<? super T, ? extends Quantity> term) {
        return of(items, term, item -> term.apply(item).value());
    }

    static <T> Sum of(List<T> items, Function<? super T, ? extends Quantity> term, ToDoubleFunction<? super T> value) {
        double total = 0;
        for (T item : items) {
            total += value.applyAsDouble(item);
        }
        return totalling(total, items, term);
    }

    static <T> Sum totalling(double total, List<T> items, Function<? super T, ? extends Quantity> term) {
        return new Sum(
                new AbstractList<>() {
                    @Override
                    public Quantity get(int index) {
                        return term.apply(items.get(index));
                    }

                    @Override
                    public int size() {
                        return items.size();
                    }
                },
                total,
                null);
    }
}

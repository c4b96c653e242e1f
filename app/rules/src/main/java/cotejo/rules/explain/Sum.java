package cotejo.rules.explain;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/** A sum that keeps only its total, and makes each term again, with the same code, when it is explained. */
record Sum(List<Quantity> terms, double value) implements Figure {
    static <T> Sum of(List<T> items, Function<? super T, ? extends Quantity> term) {
        double total = 0;
        for (T item : items) {
            total += term.apply(item).value();
        }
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
                total);
    }
}

package cotejo.rules.table;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Function;

/** A sum of the parts that are known, which says so if some are not. */
public record Total(Quantity figure, Completeness completeness) {
    public static <T> Total of(
            List<T> items, Function<? super T, ? extends Quantity> part, Term term, Object... about) {
        List<Quantity> parts = items.stream().<Quantity>map(part).toList();
        List<Quantity> known = parts.stream().filter(Quantity::isKnown).toList();
        Derived total = Figure.sum(known.isEmpty() ? parts : known).named(term, about);
        return of(
                known.size() < parts.size()
                        ? total.lacking(Message.of("why.lacksParts")
                                .with("missing", parts.size() - known.size())
                                .with("count", parts.size()))
                        : total);
    }

    public static Total of(Quantity figure) {
        return new Total(figure, Completeness.of(figure));
    }

    /** For a total over a period, of which the case has these days. */
    public Total covering(Coverage days) {
        return figure instanceof Derived derived ? of(derived.covering(days)) : this;
    }

    /** For a sum that lacks a part which is not among its terms. */
    public Total lacking(boolean lacksAPart) {
        return lacksAPart && completeness == Completeness.COMPLETE
                ? new Total(
                        figure instanceof Derived derived ? derived.lacking(Message.of("why.partsIncomplete")) : figure,
                        Completeness.PARTIAL)
                : this;
    }
}

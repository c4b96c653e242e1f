package cotejo.rules.longterm;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One simulated figure under each hydrological series. */
public final class Sample {
    private final Term term;
    private final List<?> about;
    private final List<String> series;
    private final Lazy<double[]> values;
    private final Step run;

    /** {@code run} tells of the simulation that gave it. */
    Sample(Term term, List<?> about, List<String> series, Supplier<double[]> values, Step run) {
        this.term = term;
        this.about = about;
        this.series = series;
        this.values = new Lazy<>(values);
        this.run = run;
    }

    public int size() {
        return series.size();
    }

    public double value(int index) {
        return index < values.get().length ? values.get()[index] : Double.NaN;
    }

    public Quantity figure(int index) {
        Object[] whose =
                Stream.concat(about.stream(), Stream.of(series.get(index))).toArray();
        return Double.isNaN(value(index))
                ? Quantity.missing(term, about, Message.of("gap.notSimulated"))
                : Figure.of(value(index))
                        .as(term, Rule.LONG_TERM.clause(), whose)
                        .because(Message.of("why.simulated"), run);
    }

    public Derived mean() {
        return Figure.sum(indices(), this::figure, this::value)
                .over(size())
                .named(term, about.toArray())
                .because(Message.of("why.meanOfSeries").with("count", size()));
    }

    /** The series whose value is exceeded in a share of them all, by the Weibull position and to the nearest. */
    public int exceededIn(double share) {
        int rank = (int) Math.max(1, Math.min(size(), Math.round((1 - share) * (size() + 1))));
        return indices().stream()
                .sorted(Comparator.comparingDouble(this::value))
                .toList()
                .get(rank - 1);
    }

    public Derived exceeded(double share, Term as) {
        return figure(exceededIn(share))
                .named(as, about.toArray())
                .because(Message.of("why.exceededIn").with("share", 100 * share).with("count", size()));
    }

    public Derived percentAboveZero(Term as) {
        List<Quantity> above = indices().stream()
                .filter(index -> value(index) > 0)
                .map(this::figure)
                .toList();
        return Figure.of(100)
                .times(above.size())
                .over(size())
                .named(as, about.toArray())
                .because(Message.of("why.seriesWithSome"), above.isEmpty() ? List.of(run) : above);
    }

    private List<Integer> indices() {
        return IntStream.range(0, size()).boxed().toList();
    }
}

package cotejo.rules.explain;

import cotejo.rules.text.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A figure of which only the value and the footing were kept. It is worked out again when it is explained. */
public final class Recalled implements Quantity {
    /** Explanations of recalled figures combine a few of them, a few steps down. */
    private static final int STEPS_SEARCHED = 500;

    private final Term term;
    private final double value;
    private final Footing footing;
    private final Supplier<Quantity> whole;

    /** {@code kept} is what {@link #keep} gave for the figure that {@code whole} gives. */
    public Recalled(Term term, String kept, Supplier<Quantity> whole) {
        String[] parts = kept.split("/", -1);
        this.term = term;
        this.value = Double.parseDouble(parts[0]);
        this.footing = new Footing(
                parts[1].contains("m"),
                parts[1].contains("p"),
                parts[1].contains("a"),
                parts[1].contains("l"),
                parts.length > 2 ? new Coverage(Integer.parseInt(parts[2]), Integer.parseInt(parts[3])) : null);
        this.whole = whole;
    }

    /** One word, with no space in it. */
    public static String keep(Quantity figure) {
        Footing footing = figure.footing();
        Coverage days = footing.coverage();
        return figure.value() + "/" + (footing.measured() ? "m" : "") + (footing.programmed() ? "p" : "")
                + (footing.assumed() ? "a" : "") + (footing.lacksParts() ? "l" : "")
                + (days == null ? "" : "/" + days.days() + "/" + days.period());
    }

    /** Works out the recalled figures near the top of an explanation, so that showing it does not have to. */
    public static Step prepare(Step top) {
        Deque<Step> waiting = new ArrayDeque<>(List.of(top));
        for (int seen = 0; seen < STEPS_SEARCHED && !waiting.isEmpty(); seen++) {
            Step step = waiting.removeFirst();
            List<? extends Step> operands = step.operands();
            if (!(step instanceof Recalled)) {
                operands.stream()
                        .limit(Math.max(0, STEPS_SEARCHED - waiting.size()))
                        .forEach(waiting::add);
            }
        }
        return top instanceof Recalled recalled ? recalled.whole.get() : top;
    }

    Quantity whole() {
        return whole.get();
    }

    @Override
    public Term term() {
        return term;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Footing footing() {
        return footing;
    }

    @Override
    public List<?> about() {
        return whole.get().about();
    }

    @Override
    public Optional<Origin> source() {
        return whole.get().source();
    }

    @Override
    public Optional<Clause> clause() {
        return whole.get().clause();
    }

    @Override
    public Optional<Figure> formula() {
        return whole.get().formula();
    }

    @Override
    public List<Message> notes() {
        return whole.get().notes();
    }

    @Override
    public List<? extends Step> operands() {
        return whole.get().operands();
    }

    @Override
    public Step gap() {
        return whole.get().gap();
    }
}

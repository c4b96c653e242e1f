package cotejo.desktop.widgets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Bars stacked at each category of a plot: upward for positive amounts and downward for negative ones. */
public final class Stacks {
    private final Plot plot;
    private final double[] up;
    private final double[] down;

    public Stacks(Plot plot, List<String> categories) {
        this.plot = plot;
        this.up = new double[categories.size()];
        this.down = new double[categories.size()];
        plot.categories(plot.x(), categories);
    }

    public static List<String> upTo(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    /** For a plot too narrow to label every position. */
    public static List<String> evenUpTo(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> number % 2 == 0 ? Integer.toString(number) : "")
                .toList();
    }

    /** Nothing is drawn for zero, or for an amount that is not computable. */
    public Optional<Mark> add(int position, double amount, String style) {
        if (amount == 0 || Double.isNaN(amount)) {
            return Optional.empty();
        }
        double[] heights = amount > 0 ? up : down;
        Mark bar = plot.bar(position, heights[position], heights[position] + amount, style);
        heights[position] += amount;
        return Optional.of(bar);
    }
}

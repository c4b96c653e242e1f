package cotejo.dispatch.plan;

import java.util.List;
import java.util.stream.IntStream;

/** What an hour at each power costs a running plant. The stretches ascend; the cost may jump between them. */
public record CostCurve(List<Stretch> stretches) {
    /** It holds up to {@code upTo} MW, included, and costs {@code fixed + slope × MW}. */
    public record Stretch(double upTo, double fixed, double slope) {}

    /** A power, and the cost of an hour at it. */
    public record Point(double power, double cost) {}

    public static CostCurve flat(double price) {
        return new CostCurve(List.of(new Stretch(Double.POSITIVE_INFINITY, 0, price)));
    }

    /** Straight between ascending points, of which there are at least two. */
    public static CostCurve through(List<Point> points) {
        return new CostCurve(IntStream.range(1, points.size())
                .mapToObj(index -> {
                    Point from = points.get(index - 1);
                    Point to = points.get(index);
                    double slope = (to.cost() - from.cost()) / (to.power() - from.power());
                    return new Stretch(
                            index == points.size() - 1 ? Double.POSITIVE_INFINITY : to.power(),
                            from.cost() - slope * from.power(),
                            slope);
                })
                .toList());
    }

    /** The lowest stretch that reaches the power, but for a solver's noise. */
    public int indexAt(double power) {
        return IntStream.range(0, stretches.size())
                .filter(index -> power <= stretches.get(index).upTo() + 1e-5)
                .findFirst()
                .orElse(stretches.size() - 1);
    }

    public Stretch at(double power) {
        return stretches.get(indexAt(power));
    }
}

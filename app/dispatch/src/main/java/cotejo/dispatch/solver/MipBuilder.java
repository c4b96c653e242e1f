package cotejo.dispatch.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects variables, costs and constraints. */
public final class MipBuilder {
    private static final double NEGLIGIBLE = 1e-9;

    private final DoubleStream.Builder lower = DoubleStream.builder();
    private final DoubleStream.Builder upper = DoubleStream.builder();
    private final IntStream.Builder stage = IntStream.builder();
    private final DoubleStream.Builder rowLower = DoubleStream.builder();
    private final DoubleStream.Builder rowUpper = DoubleStream.builder();
    private final IntStream.Builder rowStart = IntStream.builder().add(0);
    private final IntStream.Builder column = IntStream.builder();
    private final DoubleStream.Builder factor = DoubleStream.builder();
    private final List<Linear> costs = new ArrayList<>();
    private final BitSet integers = new BitSet();
    private int variables;
    private int rows;
    private int entries;

    /** The search frees together the variables whose stages are near. One that can take a single value is a constant. */
    public Linear number(double least, double most, int ofStage) {
        return variable(least, most, ofStage, false);
    }

    public Linear integer(double least, double most, int ofStage) {
        return variable(least, most, ofStage, true);
    }

    private Linear variable(double least, double most, int ofStage, boolean whole) {
        if (least >= most) {
            return Linear.of(least);
        }
        lower.add(least);
        upper.add(most);
        stage.add(ofStage);
        integers.set(variables, whole);
        return new Linear(0, new int[] {variables++}, new double[] {1});
    }

    public void cost(Linear amount) {
        costs.add(amount);
    }

    public void atMost(Linear amount, Linear limit) {
        between(Double.NEGATIVE_INFINITY, amount.minus(limit), 0);
    }

    public void equal(Linear one, Linear other) {
        between(0, one.minus(other), 0);
    }

    /** Returns the row's number. */
    public int between(double least, Linear amount, double most) {
        Map<Integer, Double> merged = new TreeMap<>();
        for (int index = 0; index < amount.variables.length; index++) {
            merged.merge(amount.variables[index], amount.factors[index], Double::sum);
        }
        merged.forEach((variable, times) -> {
            if (Math.abs(times) > NEGLIGIBLE) {
                column.add(variable);
                factor.add(times);
                entries++;
            }
        });
        rowStart.add(entries);
        rowLower.add(least - amount.constant);
        rowUpper.add(most - amount.constant);
        return rows++;
    }

    public Mip build() {
        // HiGHS does not test the rows of a programme with no variable.
        number(0, 1, 0);
        Linear total = Linear.sum(costs);
        double[] cost = new double[variables];
        for (int index = 0; index < total.variables.length; index++) {
            cost[total.variables[index]] += total.factors[index];
        }
        boolean[] integer = new boolean[variables];
        integers.stream().forEach(variable -> integer[variable] = true);
        return new Mip(
                total.constant,
                cost,
                lower.build().toArray(),
                upper.build().toArray(),
                stage.build().toArray(),
                integer,
                rowLower.build().toArray(),
                rowUpper.build().toArray(),
                rowStart.build().toArray(),
                column.build().toArray(),
                factor.build().toArray());
    }
}

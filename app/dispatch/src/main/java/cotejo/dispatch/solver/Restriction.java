package cotejo.dispatch.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A programme without its fixed variables, nor the rows that those leave with nothing to say. Each step of a dive costs by the size of what is left. */
final class Restriction {
    private static final int PASSES = 6;

    private final Mip whole;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] spent;
    private final int[] kept;
    private final Mip part;

    /** The bounds, which it takes over, are narrower than the programme's own. */
    Restriction(Mip whole, double[] lower, double[] upper) {
        this.whole = whole;
        this.lower = lower;
        this.upper = upper;
        this.spent = new boolean[whole.rowLower().length];
        for (int pass = 0; pass < PASSES; pass++) {
            IntStream.range(0, spent.length).filter(row -> !spent[row]).forEach(this::propagate);
        }
        this.kept = IntStream.range(0, lower.length)
                .filter(variable -> lower[variable] < upper[variable])
                .toArray();
        this.part = build();
    }

    Mip part() {
        return part;
    }

    /** A solution of the part as one of the whole. */
    double[] expand(double[] values) {
        double[] all = lower.clone();
        IntStream.range(0, kept.length).forEach(index -> all[kept[index]] = values[index]);
        return all;
    }

    private void propagate(int row) {
        double least = 0;
        double most = 0;
        for (int entry = whole.rowStart()[row]; entry < whole.rowStart()[row + 1]; entry++) {
            least += extreme(entry, false) * whole.factor()[entry];
            most += extreme(entry, true) * whole.factor()[entry];
        }
        boolean atLeast = Math.abs(least - whole.rowUpper()[row]) < 1e-9;
        if (atLeast || Math.abs(most - whole.rowLower()[row]) < 1e-9) {
            // The row holds only with every variable at one end.
            for (int entry = whole.rowStart()[row]; entry < whole.rowStart()[row + 1]; entry++) {
                double value = extreme(entry, !atLeast);
                lower[whole.column()[entry]] = value;
                upper[whole.column()[entry]] = value;
            }
            spent[row] = true;
        } else {
            spent[row] = least >= whole.rowLower()[row] - Rounding.TOLERANCE
                    && most <= whole.rowUpper()[row] + Rounding.TOLERANCE;
        }
    }

    /** The bound at which an entry is highest, or lowest. */
    private double extreme(int entry, boolean highest) {
        return (whole.factor()[entry] > 0) == highest ? upper[whole.column()[entry]] : lower[whole.column()[entry]];
    }

    private Mip build() {
        int[] place = new int[lower.length];
        IntStream.range(0, kept.length).forEach(index -> place[kept[index]] = index);
        int[] rows = IntStream.range(0, spent.length).filter(row -> !spent[row]).toArray();
        double[] least = pick(whole.rowLower(), rows);
        double[] most = pick(whole.rowUpper(), rows);
        int[] start = new int[rows.length + 1];
        int[] column = new int[whole.column().length];
        double[] factor = new double[column.length];
        int entries = 0;
        for (int index = 0; index < rows.length; index++) {
            for (int entry = whole.rowStart()[rows[index]]; entry < whole.rowStart()[rows[index] + 1]; entry++) {
                int variable = whole.column()[entry];
                if (lower[variable] < upper[variable]) {
                    column[entries] = place[variable];
                    factor[entries++] = whole.factor()[entry];
                } else {
                    least[index] -= whole.factor()[entry] * lower[variable];
                    most[index] -= whole.factor()[entry] * lower[variable];
                }
            }
            start[index + 1] = entries;
        }
        boolean[] integer = new boolean[kept.length];
        IntStream.range(0, kept.length).forEach(index -> integer[index] = whole.isInteger(kept[index]));
        double fixedCost = IntStream.range(0, lower.length)
                .filter(variable -> lower[variable] >= upper[variable])
                .mapToDouble(variable -> whole.cost()[variable] * lower[variable])
                .sum();
        return new Mip(
                whole.offset() + fixedCost,
                pick(whole.cost(), kept),
                pick(lower, kept),
                pick(upper, kept),
                IntStream.of(kept).map(variable -> whole.stage()[variable]).toArray(),
                integer,
                least,
                most,
                start,
                Arrays.copyOf(column, entries),
                Arrays.copyOf(factor, entries));
    }

    private static double[] pick(double[] values, int[] indices) {
        return IntStream.of(indices).mapToDouble(index -> values[index]).toArray();
    }
}

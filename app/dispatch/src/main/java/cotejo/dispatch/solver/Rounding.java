package cotejo.dispatch.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds the integers of a relaxed solution that can be rounded for nothing: with no row broken, and at no cost. */
final class Rounding {
    static final double TOLERANCE = 1e-6;

    private final Mip mip;
    private final int[] start;
    private final int[] row;
    private final double[] factor;

    Rounding(Mip mip) {
        this.mip = mip;
        this.start = new int[mip.cost().length + 1];
        this.row = new int[mip.column().length];
        this.factor = new double[row.length];
        IntStream.of(mip.column()).forEach(variable -> start[variable + 1]++);
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        for (int each = 0; each < mip.rowLower().length; each++) {
            for (int entry = mip.rowStart()[each]; entry < mip.rowStart()[each + 1]; entry++) {
                int place = next[mip.column()[entry]]++;
                row[place] = each;
                factor[place] = mip.factor()[entry];
            }
        }
    }

    /** Changes {@code values}, and returns the variables that are still fractional. */
    List<Integer> round(double[] values) {
        double[] activity = new double[mip.rowLower().length];
        for (int variable = 0; variable < values.length; variable++) {
            move(variable, values[variable], activity);
        }
        List<Integer> fractional = new ArrayList<>();
        for (int variable = 0; variable < values.length; variable++) {
            double value = values[variable];
            if (mip.isInteger(variable) && Math.abs(value - Math.rint(value)) > TOLERANCE) {
                double whole =
                        isFree(variable, Math.ceil(value) - value, activity) ? Math.ceil(value) : Math.floor(value);
                if (isFree(variable, whole - value, activity)) {
                    move(variable, whole - value, activity);
                    values[variable] = whole;
                } else {
                    fractional.add(variable);
                }
            }
        }
        return fractional;
    }

    private boolean isFree(int variable, double step, double[] activity) {
        return mip.cost()[variable] * step <= 0
                && IntStream.range(start[variable], start[variable + 1]).allMatch(entry -> {
                    double moved = activity[row[entry]] + factor[entry] * step;
                    return moved >= mip.rowLower()[row[entry]] - TOLERANCE
                            && moved <= mip.rowUpper()[row[entry]] + TOLERANCE;
                });
    }

    private void move(int variable, double step, double[] activity) {
        for (int entry = start[variable]; entry < start[variable + 1]; entry++) {
            activity[row[entry]] += factor[entry] * step;
        }
    }
}

package cotejo.dispatch.solver;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * A programme to minimise, row by row as HiGHS takes it.
 *
 * @param stage for each variable, a number that is near for those that bear on one another
 */
@SuppressWarnings("ArrayRecordComponent") // Handed to native code, and never compared.
public record Mip(
        double offset,
        double[] cost,
        double[] lower,
        double[] upper,
        int[] stage,
        boolean[] integer,
        double[] rowLower,
        double[] rowUpper,
        int[] rowStart,
        int[] column,
        double[] factor)
        implements Serializable {
    boolean isInteger(int variable) {
        return integer[variable];
    }

    /** The linear programme that is left when each integer keeps its value in {@code solution}. */
    public Mip fixedAt(double[] solution) {
        double[] least = lower.clone();
        double[] most = upper.clone();
        IntStream.range(0, cost.length).filter(this::isInteger).forEach(variable -> {
            least[variable] = Math.rint(solution[variable]);
            most[variable] = least[variable];
        });
        return new Mip(
                offset,
                cost,
                least,
                most,
                stage,
                new boolean[cost.length],
                rowLower,
                rowUpper,
                rowStart,
                column,
                factor);
    }

    /** With the integers of some stages only. */
    Mip relaxedFrom(int firstStage) {
        boolean[] still = integer.clone();
        IntStream.range(0, cost.length).forEach(variable -> still[variable] &= stage[variable] < firstStage);
        return new Mip(offset, cost, lower, upper, stage, still, rowLower, rowUpper, rowStart, column, factor);
    }
}

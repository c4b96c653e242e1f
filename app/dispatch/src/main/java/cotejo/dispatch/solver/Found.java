package cotejo.dispatch.solver;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come.
 *
 * @param values the best solution; empty if there is none
 * @param duals of each row, for a programme with no integers
 * @param ending nothing while it goes on
 */
@SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
public record Found(
        double objective,
        double bound,
        double[] values,
        double[] duals,
        @Nullable Ending ending) implements Serializable {
    static final Found NOTHING =
            new Found(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[0], new double[0], null);

    public boolean hasSolution() {
        return values.length > 0;
    }

    /** As a share of the objective. */
    public double gap() {
        return hasSolution()
                ? Math.max(0, objective - bound) / Math.max(1e-9, Math.abs(objective))
                : Double.POSITIVE_INFINITY;
    }

    Found with(double cost, double[] solution) {
        return new Found(cost, bound, solution, duals, ending);
    }

    Found above(double least) {
        return new Found(objective, Math.max(bound, least), values, duals, ending);
    }

    Found ended(Ending why) {
        return new Found(objective, bound, values, duals, why);
    }
}

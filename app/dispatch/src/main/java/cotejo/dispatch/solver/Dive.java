package cotejo.dispatch.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Goes from a relaxed solution to a whole one by rounding integers up, as many at a time as cost little, and solving again from the
 * last basis. A single one that costs much is tried both ways.
 */
final class Dive {
    private static final int LARGEST_BATCH = 4;
    private static final int SHRINKING = 3;
    private static final int DEVEX = 1;

    private final Highs relaxed;
    private final Mip mip;
    private final Rounding rounding;
    private final double[] lower;
    private final double[] upper;

    Dive(Highs relaxed, Mip mip) {
        this.relaxed = relaxed;
        this.mip = mip;
        this.rounding = new Rounding(mip);
        this.lower = mip.lower().clone();
        this.upper = mip.upper().clone();
    }

    /**
     * @param allowance how much it should cost above the relaxation, which is spread over the roundings
     * @param cutoff a cost at which it gives up
     */
    Found run(double allowance, double cutoff) {
        relaxed.load(mip, false);
        Found at = solve(cutoff);
        // Steepest-edge weights cost more to set up again than they save in the few steps that follow.
        relaxed.set("simplex_dual_edge_weight_strategy", DEVEX);
        double goal = at.objective() + allowance;
        int size = Integer.MAX_VALUE;
        while (at.hasSolution()) {
            double[] values = at.values().clone();
            List<Integer> fractional = rounding.round(values);
            if (fractional.isEmpty()) {
                return at.with(at.objective(), values);
            }
            List<Integer> batch =
                    nearlyUp(fractional, values, Math.max(1, Math.min(size, fractional.size() / LARGEST_BATCH)));
            double affordable = at.objective()
                    + batch.size() * Math.max(goal - at.objective(), allowance / 4) / fractional.size() * SHRINKING;
            if (batch.size() == 1) {
                at = cheaperWay(batch.get(0), values[batch.get(0)], affordable, cutoff);
                size = 2;
            } else {
                double[] before =
                        batch.stream().mapToDouble(variable -> lower[variable]).toArray();
                batch.forEach(variable -> lower[variable] = Math.ceil(values[variable]));
                Found tried = solve(Math.min(affordable, cutoff));
                if (tried.hasSolution()) {
                    at = tried;
                } else {
                    IntStream.range(0, before.length).forEach(index -> lower[batch.get(index)] = before[index]);
                }
                size = tried.hasSolution() ? 2 * batch.size() : batch.size() / SHRINKING;
            }
        }
        return at;
    }

    /** One of each stage at most, since two of one stage may stand in for each other. */
    private List<Integer> nearlyUp(List<Integer> fractional, double[] values, int count) {
        Set<Integer> stages = new HashSet<>();
        List<Integer> batch = new ArrayList<>();
        for (int variable : fractional.stream()
                .sorted(Comparator.comparingDouble(each -> Math.floor(values[each]) - values[each]))
                .toList()) {
            if (batch.size() < count && stages.add(mip.stage()[variable])) {
                batch.add(variable);
            }
        }
        return batch;
    }

    private Found cheaperWay(int variable, double value, double affordable, double cutoff) {
        double least = lower[variable];
        double most = upper[variable];
        lower[variable] = Math.ceil(value);
        Found up = solve(cutoff);
        if (up.objective() <= affordable) {
            return up;
        }
        lower[variable] = least;
        upper[variable] = Math.floor(value);
        Found down = solve(Math.min(cutoff, up.objective()));
        if (down.hasSolution()) {
            return down;
        }
        lower[variable] = Math.ceil(value);
        upper[variable] = most;
        return up;
    }

    /** Nothing if it would cost more than {@code limit}, at which the dual simplex stops early. */
    private Found solve(double limit) {
        relaxed.bound(lower, upper);
        Found found = relaxed.set("objective_bound", Math.min(limit, 1e30)).run();
        return found.ending() == Ending.PROVEN && found.objective() <= limit ? found : Found.NOTHING;
    }
}

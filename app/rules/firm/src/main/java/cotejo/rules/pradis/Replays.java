package cotejo.rules.pradis;

import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * How often the same weeks, drawn again under the weights, stray as far as the operator did. Most units expect too few selections for
 * the χ² table. The seed is fixed, so the answer is too.
 *
 * @param asFar those whose Pearson's statistic is at least the operator's
 * @param asLow those whose sum of log probabilities is at most the operator's
 */
record Replays(int asFar, int asLow, int asHigh) {
    static final int COUNT = 9_999;

    static Replays of(List<SelectionWeek> rounds, int subjects) {
        return upTo(COUNT, rounds, subjects);
    }

    /** Stops once every count has reached {@code enough}, for a caller that only asks whether one stays under it. */
    static Replays upTo(int enough, List<SelectionWeek> rounds, int subjects) {
        double[] expected = new double[subjects];
        rounds.forEach(round -> Arrays.setAll(expected, subject -> expected[subject] + round.chance(subject)));
        Statistics observed = Statistics.of(rounds, expected, SelectionWeek::picked);
        Random random = new Random(1);
        int asFar = 0;
        int asLow = 0;
        int asHigh = 0;
        for (int replay = 0; replay < COUNT && Math.min(asFar, Math.min(asLow, asHigh)) < enough; replay++) {
            Statistics again = Statistics.of(rounds, expected, round -> round.replay(random));
            asFar += Decimals.exceeds(observed.pearson(), again.pearson()) ? 0 : 1;
            asLow += Decimals.exceeds(again.logarithms(), observed.logarithms()) ? 0 : 1;
            asHigh += Decimals.exceeds(observed.logarithms(), again.logarithms()) ? 0 : 1;
        }
        return new Replays(asFar, asLow, asHigh);
    }

    /** The operator's own selections count as one more replay. */
    Figure ofPearson() {
        return Figure.of(1).plus(Figure.of(asFar)).over(COUNT + 1);
    }

    Figure ofLogarithms() {
        return Figure.of(1)
                .plus(Figure.of(asLow).min(Figure.of(asHigh)))
                .times(2)
                .over(COUNT + 1)
                .min(Figure.of(1));
    }

    private record Statistics(double pearson, double logarithms) {
        static Statistics of(List<SelectionWeek> rounds, double[] expected, Function<SelectionWeek, int[]> picks) {
            int[] counts = new int[expected.length];
            double logarithms = 0;
            for (SelectionWeek round : rounds) {
                for (int subject : picks.apply(round)) {
                    counts[subject]++;
                    logarithms += round.logarithm(subject);
                }
            }
            double pearson = 0;
            for (int subject = 0; subject < counts.length; subject++) {
                double off = counts[subject] - expected[subject];
                pearson += expected[subject] > 0 ? off * off / expected[subject] : 0;
            }
            return new Statistics(pearson, logarithms);
        }
    }
}

package cotejo.rules.pradis;

import java.util.List;

/** The exact distribution of the weeks in which one subject is picked, when each week has a chance of its own. */
final class Tail {
    /** Equal tails, summed in another order, differ by less than this share. */
    private static final double NOISE = 1e-9;

    private final double[] exactly;
    private final double[] twoSided;
    private final int observed;

    Tail(List<SelectionWeek> rounds, int subject) {
        exactly = new double[rounds.size() + 1];
        exactly[0] = 1;
        int weeks = 0;
        int times = 0;
        for (SelectionWeek round : rounds) {
            double chance = round.chance(subject);
            for (int count = ++weeks; count > 0; count--) {
                exactly[count] = exactly[count] * (1 - chance) + exactly[count - 1] * chance;
            }
            exactly[0] *= 1 - chance;
            for (int picked : round.picked()) {
                times += picked == subject ? 1 : 0;
            }
        }
        observed = times;
        // Each tail is added up from its own end, since 1 less the other would lose the small ones.
        twoSided = new double[exactly.length];
        double sum = 0;
        for (int count = 0; count < exactly.length; count++) {
            sum += exactly[count];
            twoSided[count] = sum;
        }
        sum = 0;
        for (int count = exactly.length - 1; count >= 0; count--) {
            sum += exactly[count];
            twoSided[count] = Math.min(1, 2 * Math.min(twoSided[count], sum));
        }
    }

    int observed() {
        return observed;
    }

    double exactly(int count) {
        return exactly[count];
    }

    /** Twice the smaller of the chances of so few and of so many. */
    double twoSided() {
        return twoSided[observed];
    }

    /** The chance that fair selections leave this subject with a two-sided tail this small or smaller. */
    double chanceOfReaching(double tail) {
        double chance = 0;
        for (int count = 0; count < exactly.length; count++) {
            chance += twoSided[count] <= tail * (1 + NOISE) ? exactly[count] : 0;
        }
        return chance;
    }
}

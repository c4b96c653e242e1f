package cotejo.rules.pradis;

import cotejo.rules.explain.Decimals;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** One week as the audit's statistics see it: each subject's chance at each of its one or two selections, and who was picked. */
final class SelectionWeek {
    private final double[] first;
    private final double[] second;
    private final int[] picked;
    private final double[] firstRunning;
    private final double[] secondRunning;
    private final double[] inWeek;
    private final double[] logarithms;

    /** {@code second} is not read when only one is picked. */
    SelectionWeek(double[] first, double[] second, int... picked) {
        this.first = first;
        this.second = second;
        this.picked = picked;
        this.firstRunning = running(first);
        this.secondRunning = running(second);
        this.inWeek = first.clone();
        if (picked.length > 1) {
            double all =
                    IntStream.range(0, first.length).mapToDouble(this::leaving).sum();
            Arrays.setAll(inWeek, subject -> Math.min(1, first[subject] + second[subject] * (all - leaving(subject))));
        }
        this.logarithms = Arrays.stream(inWeek).map(Math::log).toArray();
    }

    /** The chance of being picked first, or second once another has been taken out. */
    double chance(int subject) {
        return inWeek[subject];
    }

    double logarithm(int subject) {
        return logarithms[subject];
    }

    int[] picked() {
        return picked;
    }

    /** What the weights might have picked instead. */
    int[] replay(Random random) {
        int one = pick(firstRunning, random.nextDouble());
        if (picked.length == 1 || isAlone(second[one])) {
            return new int[] {one};
        }
        double point = random.nextDouble() * (1 - second[one]);
        return new int[] {
            one, pick(secondRunning, point < secondRunning[one] - second[one] ? point : point + second[one])
        };
    }

    /** With all of the second selection's chance, a subject that is picked first leaves nobody to pick. */
    static boolean isAlone(double chance) {
        return !Decimals.exceeds(1, chance);
    }

    private double leaving(int subject) {
        return isAlone(second[subject]) ? 0 : first[subject] / (1 - second[subject]);
    }

    private static double[] running(double[] chances) {
        double[] running = chances.clone();
        for (int index = 1; index < running.length; index++) {
            running[index] += running[index - 1];
        }
        return running;
    }

    /** The first whose running total passes the point, which is never one with no chance. */
    private static int pick(double[] running, double point) {
        double within = Math.min(point, Math.nextDown(running[running.length - 1]));
        int low = 0;
        int high = running.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (running[middle] > within) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}

package cotejo.rules.pradis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * How often the audit speaks, over seeded years in which the operator is fair or is not. The years are made here, apart from the rules;
 * the statistics and the threshold are the audit's own. docs/pradis.md has the figures of the long run.
 */
class AuditPowerTest {
    private static final int WEEKS = 52;
    private static final double[] WEIGHTS = {35, 25, 25, 10, 5};
    private static final double THRESHOLD = Fairness.THRESHOLD.value();

    /** So many replays as far out put both p-values above the threshold, whatever the rest give. */
    private static final int ENOUGH = (int) Math.ceil(THRESHOLD * (Replays.COUNT + 1));

    /** {@code odds} multiplies the chance of the unit at {@code rank} among the likeliest; {@code power} bends every chance. */
    private record Operator(String name, double rank, double odds, double power) {}

    private record Year(boolean finding, boolean named) {}

    private static final Operator FAIR = new Operator("fair", 0, 1, 1);

    @Test
    void fairYearsSeldomAlarmAndAnOperatorThatIgnoresTheWeightsOftenDoes() {
        assertThat(years(FAIR, 40, 60).filter(Year::finding).count()).isLessThanOrEqualTo(3);
        assertThat(years(new Operator("equal", 0, 1, 0), 40, 5)
                        .filter(Year::finding)
                        .count())
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    @EnabledIfSystemProperty(named = "cotejo.power", matches = "true")
    void measure() {
        for (Operator operator : List.of(
                FAIR,
                new Operator("likeliest x3", 0, 3, 1),
                new Operator("median x3", 0.5, 3, 1),
                new Operator("likeliest shielded", 0, 0, 1),
                new Operator("median shielded", 0.5, 0, 1),
                new Operator("weights ignored", 0, 1, 0))) {
            for (int units : List.of(10, 40, 115)) {
                List<Year> years = years(operator, units, operator.equals(FAIR) ? 1000 : 200)
                        .toList();
                long findings = years.stream().filter(Year::finding).count();
                System.out.printf(
                        "POWER %s, %d units: of %d years, %d with a finding, %d naming the unit%n",
                        operator.name(),
                        units,
                        years.size(),
                        findings,
                        years.stream().filter(Year::named).count());
                assertThat(!operator.equals(FAIR) || findings <= 0.05 * years.size())
                        .isTrue();
            }
        }
    }

    private static Stream<Year> years(Operator operator, int units, int count) {
        SplittableRandom seeds = new SplittableRandom(units);
        return IntStream.range(0, count).mapToObj(year -> year(operator, units, seeds.split()));
    }

    private static Year year(Operator operator, int units, SplittableRandom random) {
        double[][] scores = new double[WEIGHTS.length][units];
        for (int unit = 0; unit < units; unit++) {
            double idle = random.nextDouble();
            scores[0][unit] = 8760 * idle;
            scores[1][unit] = random.nextDouble() < 0.3 ? random.nextInt(1, 4) : 0;
            scores[2][unit] = 2000 * idle * random.nextDouble();
            scores[3][unit] = random.nextInt(10);
            scores[4][unit] = 0.2 * random.nextDouble();
        }
        double[] opening = chances(scores, new boolean[units]);
        int target = IntStream.range(0, units)
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> -opening[unit]))
                .toList()
                .get((int) (operator.rank() * units));
        List<SelectionWeek> rounds = new ArrayList<>();
        boolean finding = false;
        for (int week = 1; week <= WEEKS; week++) {
            double[] first = chances(scores, out(units, random));
            double[] second = chances(scores, out(units, random));
            int one = pick(operator, target, first, -1, random);
            int two = pick(operator, target, second, one, random);
            rounds.add(new SelectionWeek(first, second, one, two));
            // A test is a call, so this week's picks change next week's chances, as they do in the market.
            for (int unit = 0; unit < units; unit++) {
                boolean called =
                        unit == one || unit == two || random.nextDouble() > Math.pow(scores[0][unit] / 8760, 0.25);
                scores[2][unit] = called ? 84 : scores[2][unit] + 168;
            }
            if (week * 12 / WEEKS > (week - 1) * 12 / WEEKS) {
                List<Tail> tails = IntStream.range(0, units)
                        .mapToObj(unit -> new Tail(rounds, unit))
                        .toList();
                if (isNamed(tails.get(target), tails)) {
                    return new Year(true, true);
                }
                finding = finding
                        || isNamed(Collections.min(tails, Comparator.comparingDouble(Tail::twoSided)), tails)
                        || isUnlikely(Replays.upTo(ENOUGH, rounds, units));
            }
        }
        return new Year(finding, false);
    }

    private static boolean isNamed(Tail own, List<Tail> tails) {
        return tails.stream()
                        .mapToDouble(tail -> tail.chanceOfReaching(own.twoSided()))
                        .sum()
                < THRESHOLD;
    }

    private static boolean isUnlikely(Replays replays) {
        return replays.ofPearson().isBelow(THRESHOLD) || replays.ofLogarithms().isBelow(THRESHOLD);
    }

    private static boolean[] out(int units, SplittableRandom random) {
        boolean[] out = new boolean[units];
        for (int unit = 0; unit < units; unit++) {
            out[unit] = random.nextDouble() < 0.08;
        }
        return out;
    }

    private static double[] chances(double[][] scores, boolean[] out) {
        double[] chances = new double[out.length];
        for (int criterion = 0; criterion < WEIGHTS.length; criterion++) {
            double total = 0;
            for (int unit = 0; unit < out.length; unit++) {
                total += out[unit] ? 0 : scores[criterion][unit];
            }
            for (int unit = 0; unit < out.length; unit++) {
                chances[unit] += out[unit] || total == 0 ? 0 : WEIGHTS[criterion] * scores[criterion][unit] / total;
            }
        }
        double all = Arrays.stream(chances).sum();
        return Arrays.stream(chances).map(chance -> chance / all).toArray();
    }

    private static int pick(Operator operator, int target, double[] chances, int taken, SplittableRandom random) {
        double[] used = new double[chances.length];
        Arrays.setAll(
                used,
                unit -> unit == taken || chances[unit] == 0
                        ? 0
                        : Math.pow(chances[unit], operator.power()) * (unit == target ? operator.odds() : 1));
        double point = random.nextDouble() * Arrays.stream(used).sum();
        int unit = 0;
        while (unit < used.length - 1 && point >= used[unit]) {
            point -= used[unit++];
        }
        return unit;
    }
}

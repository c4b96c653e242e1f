package cotejo.dispatch.sddp;

import cotejo.rules.longterm.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The inflows of every series, and the Markov chain that a policy is trained on. In each week the series are parted into dry, middling
 * and wet by their last month, and those of a state into a few openings by their inflow. An opening follows a state as often as it does
 * in the series, so a policy knows that droughts last.
 */
final class Weather {
    private static final int STATES = 3;
    private static final int OPENINGS_IN_A_STATE = 4;
    private static final int WEEKS_REMEMBERED = 4;

    /** MW, by week, series and plant. */
    private final double[][][] inflow;

    private final int[][] state;
    private final List<List<Opening>> openings = new ArrayList<>();
    private final int states;
    private final int learnt;

    /** Series that are alike in one week, with their mean inflow. {@code chance} is by the state of the week before. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Opening(int state, double[] inflow, double[] chance) {}

    /** {@code flows} are by series, week and basin. */
    Weather(Run run, double[][][] flows, List<String> basins) {
        this(run, flows, basins, flows.length);
    }

    /** The chain is made of the first {@code learnt} series alone. Each of the rest takes the state of the next wetter of those. */
    Weather(Run run, double[][][] flows, List<String> basins, int learnt) {
        this.learnt = learnt;
        int weeks = run.weeks().size();
        states = learnt < 2 * STATES ? 1 : STATES;
        inflow = new double[weeks][flows.length][];
        state = new int[weeks][flows.length];
        for (int week = 0; week < weeks; week++) {
            int now = week;
            Arrays.setAll(
                    inflow[week],
                    series -> run.hydro().stream()
                            .mapToDouble(plant -> plant.yield() * flows[series][now][basins.indexOf(plant.basin())])
                            .toArray());
            IntToDoubleFunction lastMonth =
                    series -> IntStream.rangeClosed(Math.max(0, now + 1 - WEEKS_REMEMBERED), now)
                            .mapToDouble(past -> total(past, series))
                            .sum();
            List<Integer> ranked = sorted(lastMonth);
            IntStream.range(0, ranked.size())
                    .forEach(rank -> state[now][ranked.get(rank)] = rank * states / ranked.size());
            for (int series = learnt; series < flows.length; series++) {
                double own = lastMonth.applyAsDouble(series);
                state[now][series] = ranked.stream()
                        .filter(other -> lastMonth.applyAsDouble(other) >= own)
                        .findFirst()
                        .map(other -> state[now][other])
                        .orElse(states - 1);
            }
            openings.add(IntStream.range(0, states)
                    .boxed()
                    .flatMap(wetness -> openingsOf(now, wetness))
                    .toList());
        }
    }

    int series() {
        return state[0].length;
    }

    int learnt() {
        return learnt;
    }

    int states() {
        return states;
    }

    double[] inflow(int week, int series) {
        return inflow[week][series];
    }

    int state(int week, int series) {
        return state[week][series];
    }

    /** The first week's have the same chances after any state. */
    List<Opening> openings(int week) {
        return openings.get(week);
    }

    /** {@code luck} runs from 0, the driest, to 1. */
    Opening draw(int week, int stateBefore, double luck) {
        double point = luck;
        Opening drawn = openings(week).get(0);
        for (Opening opening : openings(week)) {
            drawn = point >= 0 && opening.chance[stateBefore] > 0 ? opening : drawn;
            point -= opening.chance[stateBefore];
        }
        return drawn;
    }

    private Stream<Opening> openingsOf(int week, int wetness) {
        List<Integer> members = sorted(series -> total(week, series)).stream()
                .filter(series -> state[week][series] == wetness)
                .toList();
        int count = Math.min(members.size(), states == 1 ? members.size() : OPENINGS_IN_A_STATE);
        return IntStream.range(0, count)
                .mapToObj(
                        index -> members.subList(index * members.size() / count, (index + 1) * members.size() / count))
                .map(group -> new Opening(
                        wetness,
                        IntStream.range(0, inflow[week][0].length)
                                .mapToDouble(plant -> group.stream()
                                        .mapToDouble(series -> inflow[week][series][plant])
                                        .average()
                                        .orElseThrow())
                                .toArray(),
                        IntStream.range(0, states)
                                .mapToDouble(before -> {
                                    IntPredicate follows = series -> week == 0 || state[week - 1][series] == before;
                                    return (double) group.stream()
                                                    .filter(follows::test)
                                                    .count()
                                            / IntStream.range(0, learnt)
                                                    .filter(follows)
                                                    .count();
                                })
                                .toArray()));
    }

    private double total(int week, int series) {
        return DoubleStream.of(inflow[week][series]).sum();
    }

    private List<Integer> sorted(IntToDoubleFunction key) {
        double[] keys = IntStream.range(0, learnt).mapToDouble(key).toArray();
        return IntStream.range(0, learnt)
                .boxed()
                .sorted(Comparator.comparingDouble(series -> keys[series]))
                .toList();
    }
}

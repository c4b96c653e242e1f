package cotejo.dispatch.sddp;

import cotejo.rules.longterm.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rule for using water, trained by passes forward along a random path and back over every opening. The same run gives the same policy. */
final class Policy implements AutoCloseable {
    static final int MOST_ITERATIONS = 80;

    /** The first passes are at these shares of each reservoir, so that the water has a value at every level. */
    private static final double[] OPENING_LEVELS = {0.5, 0.05, 0.95, 0.25, 0.75};

    /** Training ends when so many iterations have raised the bound by less than {@link #STALL} of itself. */
    private static final int PATIENCE = 10;

    private static final double STALL = 2.5e-4;
    /** The policy's cost is sampled after these iterations, and after the last. */
    private static final Set<Integer> SAMPLED_AFTER = Set.of(5, 10, 20);

    /** The paths of those samples, and of the last, by which the policy is judged. */
    private static final int FEW_PATHS = 10;

    private static final int PATHS = 200;

    private final Weather weather;
    private final SteadyRelease steady;
    private final int[] reservoirPlants;
    private final List<int[]> twins;
    private final List<Run.Hydro> reservoirs;
    private final WeekModel[][] models;
    private final Runnable checkpoint;
    private final List<Double> bounds = new ArrayList<>();
    private final SortedMap<Integer, double[]> samples = new TreeMap<>();

    /** A week's cost, and the levels that it leaves. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Move(double cost, double[] levels) {}

    /** {@code checkpoint} is called often, and stops the work by throwing. */
    Policy(Run run, Weather weather, Runnable checkpoint) {
        this(run, weather, SteadyRelease.FOR_TIES, checkpoint);
    }

    Policy(Run run, Weather weather, double pull, Runnable checkpoint) {
        this.steady = new SteadyRelease(run, weather);
        this.reservoirPlants = WeekModel.holding(run.hydro(), Run.Holding.SEASON);
        this.twins = EqualPlants.reservoirs(run, reservoirPlants);
        this.weather = weather;
        this.checkpoint = checkpoint;
        this.reservoirs =
                IntStream.of(reservoirPlants).mapToObj(run.hydro()::get).toList();
        this.models = run.weeks().stream()
                .map(week -> Stream.generate(() -> new WeekModel(run.hydro(), week, pull))
                        .limit(weather.states())
                        .toArray(WeekModel[]::new))
                .toArray(WeekModel[][]::new);
    }

    void train(IntConsumer onIteration) {
        train(0, onIteration);
    }

    /** It goes on for {@code leastIterations} even if the bound stands still, as it may until a pass meets a rare drought. */
    void train(int leastIterations, IntConsumer onIteration) {
        Random random = new Random(1);
        boolean trained;
        do {
            double[][] trial = new double[models.length][];
            if (bounds.size() < OPENING_LEVELS.length) {
                Arrays.fill(trial, levelsAt(OPENING_LEVELS[bounds.size()]));
            } else {
                walk(week -> random.nextDouble(), trial, new HashMap<>());
            }
            bounds.add(goBack(trial));
            trained = bounds.size() >= leastIterations && isTrained();
            if (SAMPLED_AFTER.contains(bounds.size()) || trained) {
                samples.put(bounds.size(), sample(trained ? PATHS : FEW_PATHS));
            }
            onIteration.accept(bounds.size());
        } while (!trained);
    }

    /** After each iteration: no policy has a lower expected cost. */
    List<Double> bounds() {
        return bounds;
    }

    /** The costs of random paths, by iteration. */
    SortedMap<Integer, double[]> samples() {
        return samples;
    }

    /** By week and series, each series from start to end. */
    Operation[][] operate(int weeks) {
        Operation[][] operations = new Operation[weeks][weather.series()];
        for (int week = 0; week < weeks; week++) {
            checkpoint.run();
            for (int series = 0; series < weather.series(); series++) {
                operations[week][series] =
                        operate(week, series, week == 0 ? initial() : operations[week - 1][series].level());
            }
        }
        return operations;
    }

    private Operation operate(int week, int series, double[] levels) {
        WeekModel model = models[week][weather.state(week, series)];
        double[] inflow = weather.inflow(week, series);
        double[] prices = model.solve(levels, inflow).prices();
        Operation operation =
                model.solve(levels, inflow, steady.aims(week, levels, inflow)).operation(prices);
        for (int[] group : twins) {
            EqualPlants.share(
                    operation.level(), group, index -> reservoirs.get(index).most());
            EqualPlants.share(
                    operation.spill(), group, index -> reservoirs.get(index).most());
            EqualPlants.share(
                    operation.production(),
                    IntStream.of(group).map(index -> reservoirPlants[index]).toArray(),
                    plant -> reservoirs
                            .get(Arrays.binarySearch(reservoirPlants, plant))
                            .most());
        }
        return operation;
    }

    /** By reservoir, on average over the series. */
    double[] waterValues(int week, double[] levels) {
        checkpoint.run();
        double[] values = new double[levels.length];
        for (int series = 0; series < weather.learnt(); series++) {
            double[] slopes = models[week][weather.state(week, series)]
                    .solve(levels, weather.inflow(week, series))
                    .slopes();
            Arrays.setAll(values, index -> values[index] + Math.max(0, -slopes[index]) / weather.learnt());
        }
        return values;
    }

    double[] initial() {
        return reservoirs.stream().mapToDouble(Run.Hydro::initial).toArray();
    }

    double[] levelsAt(double share) {
        return reservoirs.stream()
                .mapToDouble(plant -> plant.least() + share * (plant.most() - plant.least()))
                .toArray();
    }

    @Override
    public void close() {
        Stream.of(models).flatMap(Stream::of).forEach(WeekModel::close);
    }

    private boolean isTrained() {
        int done = bounds.size();
        return reservoirs.isEmpty()
                || done >= MOST_ITERATIONS
                || (done >= OPENING_LEVELS.length + PATIENCE
                        && bounds.get(done - 1) - bounds.get(done - 1 - PATIENCE) <= STALL * bounds.get(done - 1));
    }

    /** The paths are a Latin hypercube: each week has its fair share of dry and wet draws, so their mean errs less than its margin allows. */
    private double[] sample(int paths) {
        Random random = new Random(2);
        List<List<Integer>> strata = Stream.<List<Integer>>generate(
                        () -> new ArrayList<>(IntStream.range(0, paths).boxed().toList()))
                .limit(models.length)
                .toList();
        strata.forEach(week -> Collections.shuffle(week, random));
        Map<List<?>, Move> known = new HashMap<>();
        return IntStream.range(0, paths)
                .mapToDouble(path -> walk(
                        week -> (strata.get(week).get(path) + random.nextDouble()) / paths,
                        new double[models.length][],
                        known))
                .toArray();
    }

    /** Runs one random path, leaves the levels with which each week began in {@code trial}, and returns its cost. */
    private double walk(IntToDoubleFunction luck, double[][] trial, Map<List<?>, Move> known) {
        checkpoint.run();
        double[] levels = initial();
        int state = 0;
        double cost = 0;
        for (int week = 0; week < models.length; week++) {
            Weather.Opening opening = weather.draw(week, state, luck.applyAsDouble(week));
            trial[week] = levels;
            int now = week;
            // Paths meet again wherever the reservoirs are full or empty, and always if there are none.
            Move move = known.computeIfAbsent(List.of(week, opening, Arrays.toString(levels)), absent -> {
                WeekModel.Solution solution = models[now][opening.state()].solve(
                        trial[now], opening.inflow(), steady.aims(now, trial[now], opening.inflow()));
                return new Move(solution.ownCost(), solution.levels());
            });
            cost += move.cost();
            levels = move.levels();
            state = opening.state();
        }
        return cost;
    }

    /** One solution for each opening gives a cut to every state of the week before. Returns the bound. */
    private double goBack(double[][] trial) {
        for (int week = models.length - 1; week > 0; week--) {
            List<WeekModel.Cut> cuts = cuts(week, trial[week]);
            for (int state = 0; state < cuts.size(); state++) {
                models[week - 1][state].add(cuts.get(state), trial[week]);
            }
        }
        return cuts(0, initial()).get(0).at(initial());
    }

    /** By the state of the week before: the tangent to the expected cost from this week on. */
    private List<WeekModel.Cut> cuts(int week, double[] levels) {
        checkpoint.run();
        double[] totals = new double[weather.states()];
        double[][] slopes = new double[weather.states()][levels.length];
        for (Weather.Opening opening : weather.openings(week)) {
            WeekModel.Solution solution = models[week][opening.state()].solve(levels, opening.inflow());
            double[] own = solution.slopes();
            for (int state = 0; state < totals.length; state++) {
                totals[state] += opening.chance()[state] * solution.total();
                for (int reservoir = 0; reservoir < own.length; reservoir++) {
                    slopes[state][reservoir] += opening.chance()[state] * own[reservoir];
                }
            }
        }
        return IntStream.range(0, totals.length)
                .mapToObj(state -> new WeekModel.Cut(
                        totals[state] - new WeekModel.Cut(0, slopes[state]).at(levels), slopes[state]))
                .toList();
    }
}

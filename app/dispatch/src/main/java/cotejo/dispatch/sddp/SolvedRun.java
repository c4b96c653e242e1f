package cotejo.dispatch.sddp;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.Stage;
import cotejo.rules.longterm.Study;
import cotejo.rules.market.UnitCode;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run, trained and then operated under every series.
 *
 * @param operations by week and series
 * @param waterValues by month, reservoir and level; only for the programme's run
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SolvedRun(
        Run run,
        Weather weather,
        List<Double> bounds,
        SortedMap<Integer, double[]> samples,
        Operation[][] operations,
        List<double[][]> waterValues) {
    /** Unreported weeks after the second year, without which the policy would empty the reservoirs in it. */
    static final int CLOSING_WEEKS = 26;

    static SolvedRun of(
            Run given, Study study, double[][][] flows, RunKind kind, Runnable checkpoint, IntConsumer onIteration) {
        Run run = CanonicalRun.of(given, flows, study.hydrologies().basins());
        Run extended = new Run(
                run.hydro(),
                Stream.concat(
                                run.weeks().stream(),
                                run.weeks().stream().skip(Stage.IN_A_YEAR).limit(CLOSING_WEEKS))
                        .toList());
        Weather weather = new Weather(
                extended,
                flows,
                study.hydrologies().basins(),
                kind.givesFirmEnergy() ? study.hydrologies().decisive() : flows.length);
        try (Policy policy = new Policy(
                extended,
                weather,
                kind.givesFirmEnergy() ? SteadyRelease.FOR_FIRM_ENERGY : SteadyRelease.FOR_TIES,
                checkpoint)) {
            policy.train(onIteration);
            Operation[][] operations = policy.operate(run.weeks().size());
            List<double[][]> curves = kind != RunKind.PROGRAMME
                    ? List.of()
                    : study.year().months().stream()
                            .map(month -> curves(policy, operations, (int)
                                    ChronoUnit.WEEKS.between(study.year().first(), month.atDay(4))))
                            .toList();
            return new SolvedRun(run, weather, policy.bounds(), policy.samples(), operations, curves);
        }
    }

    /** NCC-2 2.2.1 b: the next run, without the slow units in each week in which this one left them idle. */
    Run withoutIdleSlowUnits(Run next) {
        return new Run(
                next.hydro(),
                IntStream.range(0, operations.length)
                        .mapToObj(week -> {
                            Set<UnitCode> used = usedIn(week);
                            return next.weeks()
                                    .get(week)
                                    .keeping(offer -> !offer.slow() || used.contains(offer.code()));
                        })
                        .toList());
    }

    /** In any series. */
    Set<UnitCode> usedIn(int week) {
        List<Run.Offer> offers = run.weeks().get(week).offers();
        return Stream.of(operations[week])
                .flatMap(each -> Stream.concat(
                        IntStream.range(0, offers.size())
                                .filter(offer -> each.used()[offer])
                                .mapToObj(offer -> offers.get(offer).code()),
                        IntStream.range(0, run.hydro().size())
                                .filter(plant -> each.production()[plant] > 0)
                                .mapToObj(plant -> run.hydro().get(plant).code())))
                .collect(toSet());
    }

    private static double[][] curves(Policy policy, Operation[][] operations, int week) {
        double[] usual = policy.initial();
        if (week > 0) {
            Arrays.setAll(
                    usual,
                    index -> Stream.of(operations[week - 1])
                            .mapToDouble(each -> each.level()[index])
                            .average()
                            .orElseThrow());
        }
        double[][] curves = new double[usual.length][Simulation.LEVELS];
        for (int reservoir = 0; reservoir < usual.length; reservoir++) {
            for (int point = 0; point < Simulation.LEVELS; point++) {
                double[] levels = usual.clone();
                levels[reservoir] = policy.levelsAt(point / (Simulation.LEVELS - 1.0))[reservoir];
                curves[reservoir][point] = policy.waterValues(week, levels)[reservoir];
            }
        }
        return curves;
    }
}

package cotejo.dispatch.sddp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import cotejo.dispatch.solver.RepeatedProgramme;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.longterm.Run;
import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTest {
    private static final double HOURS = 84;

    private static Run random(Random dice, int weeks) {
        List<Run.Hydro> hydro = IntStream.range(0, 4)
                .mapToObj(plant -> new Run.Hydro(
                        new UnitCode("H" + plant),
                        plant % 2 == 0 ? "a" : "b",
                        1,
                        plant < 2 ? Run.Holding.SEASON : plant == 2 ? Run.Holding.WEEK : Run.Holding.NONE,
                        dice.nextInt(5),
                        500,
                        4_000 + dice.nextInt(4_000),
                        500 + dice.nextInt(3_000),
                        plant == 0 ? 2 : 0))
                .toList();
        return new Run(
                hydro,
                Stream.generate(() -> new Run.Week(
                                List.of(
                                        new Run.Block(HOURS, Band.PEAK, 130 + dice.nextInt(40), 5),
                                        new Run.Block(HOURS, Band.VALLEY, 60 + dice.nextInt(40), 0)),
                                IntStream.range(1, 5)
                                        .mapToObj(unit -> new Run.Offer(
                                                new UnitCode("T" + unit), 20, 40 * unit + dice.nextInt(30), false))
                                        .toList(),
                                List.of(40.0, 30.0, 25.0, 15.0),
                                List.of(new Run.FailureStep(1, 900))))
                        .limit(weeks)
                        .toList());
    }

    /** Every node of the tree in one programme, written apart from the product's model and in MW. */
    private static void branch(
            MipBuilder tree, Run run, Weather weather, int week, int state, double chance, List<Linear> levels) {
        for (Weather.Opening opening :
                week < run.weeks().size() ? weather.openings(week) : List.<Weather.Opening>of()) {
            double weight = chance * opening.chance()[state];
            if (weight == 0) {
                continue;
            }
            Run.Week own = run.weeks().get(week);
            double[] inflow = opening.inflow();
            Linear[] used = {Linear.ZERO, Linear.ZERO, Linear.ZERO};
            for (Run.Block block : own.blocks()) {
                List<Linear> supply =
                        new ArrayList<>(List.of(tree.number(0, block.variable() + Math.min(inflow[3], 15), 0)));
                BiConsumer<Double, Double> add = (power, cost) -> {
                    supply.add(tree.number(0, power, 0));
                    tree.cost(supply.get(supply.size() - 1).times(weight * HOURS * cost));
                };
                own.offers().forEach(offer -> add.accept(offer.power(), offer.cost()));
                add.accept(1e4, 900.0);
                for (int plant = 0; plant < 3; plant++) {
                    add.accept(
                            own.hydroPower().get(plant), run.hydro().get(plant).cost());
                    used[plant] = used[plant].plus(supply.get(supply.size() - 1).times(HOURS));
                }
                tree.equal(Linear.sum(supply), Linear.of(block.demand()));
            }
            tree.atMost(used[2], Linear.of(2 * HOURS * inflow[2]));
            List<Linear> next = new ArrayList<>();
            for (int plant = 0; plant < 2; plant++) {
                Run.Hydro reservoir = run.hydro().get(plant);
                next.add(tree.number(reservoir.least(), reservoir.most(), 0));
                Linear released = levels.get(plant)
                        .plus(Linear.of(2 * HOURS * inflow[plant]))
                        .minus(next.get(plant));
                tree.atMost(used[plant], released);
                tree.atMost(Linear.of(2 * HOURS * reservoir.release()), released);
            }
            branch(tree, run, weather, week + 1, opening.state(), weight, next);
        }
    }

    @Property(seed = "1", tries = 20)
    @Verifies(Rule.LONG_TERM)
    void theBoundIsWithinATenthOfAPercentOfTheWholeTree(@ForAll long seed) {
        Random dice = new Random(seed);
        int series = List.of(3, 6, 9, 15).get(dice.nextInt(4));
        Run run = random(dice, series == 3 ? 5 : series == 15 ? 3 : 4);
        double[][][] flows = Stream.generate(
                        () -> Stream.generate(() -> dice.doubles(2, 3, 35).toArray())
                                .limit(5)
                                .toArray(double[][]::new))
                .limit(series)
                .toArray(double[][][]::new);
        Weather weather = new Weather(run, flows, List.of("a", "b"));
        MipBuilder tree = new MipBuilder();
        branch(
                tree,
                run,
                weather,
                0,
                0,
                1,
                run.hydro().stream()
                        .limit(2)
                        .map(plant -> Linear.of(plant.initial()))
                        .toList());

        try (Policy policy = new Policy(run, weather, () -> {});
                Policy stopped = new Policy(run, weather, () -> {});
                RepeatedProgramme whole = new RepeatedProgramme(tree.build())) {
            policy.train(Policy.MOST_ITERATIONS, iteration -> {});
            double optimum = whole.solve(new double[0]).objective();

            stopped.train(iteration -> {});
            assertThat(stopped.bounds().get(stopped.bounds().size() - 1)).isGreaterThan(0.998 * optimum);
            assertThat(policy.bounds().get(policy.bounds().size() - 1)).isBetween(0.999 * optimum, 1.00001 * optimum);
        }
    }

    private static Run flat(List<Run.Hydro> plants, List<Run.Block> blocks, List<Run.Offer> offers, int weeks) {
        return new Run(
                plants,
                Collections.nCopies(
                        weeks,
                        new Run.Week(
                                blocks,
                                offers,
                                Collections.nCopies(plants.size(), 50.0),
                                List.of(new Run.FailureStep(1, 900)))));
    }

    /** With 10 m³/s in every week. */
    private static Operation[][] operated(Run run) {
        double[][][] flows = new double[2][run.weeks().size()][];
        Stream.of(flows).forEach(series -> Arrays.setAll(series, week -> new double[] {10}));
        try (Policy policy = new Policy(run, new Weather(run, flows, List.of("a")), () -> {})) {
            policy.train(iteration -> {});
            return policy.operate(run.weeks().size());
        }
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void whereEveryWeekCostsTheSameEachReservoirReleasesSteadily() {
        // Over four weeks of 100 hours, 1,000 MWh a week flow in, and a quarter of each store is added.
        Run run = flat(
                List.of(
                        new Run.Hydro(new UnitCode("G"), "a", 1, Run.Holding.SEASON, 0, 0, 9_000, 2_000, 0),
                        new Run.Hydro(new UnitCode("H"), "a", 1, Run.Holding.SEASON, 0, 0, 8_000, 4_000, 0)),
                List.of(new Run.Block(100, Band.MIDDLE, 200, 0)),
                List.of(new Run.Offer(new UnitCode("T"), 300, 50, false)),
                4);

        assertThat(List.of(operated(run)))
                .allSatisfy(week ->
                        assertThat(week[0].production()).containsExactly(new double[] {1_500, 2_000}, within(0.01)));
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void pondsOfOneCostShareWhatTheMarketTakes() {
        Run run = flat(
                IntStream.of(1, 3)
                        .mapToObj(size ->
                                new Run.Hydro(new UnitCode("H" + size), "a", size, Run.Holding.WEEK, 1, 0, 0, 0, 0))
                        .toList(),
                List.of(new Run.Block(100, Band.MIDDLE, 20, 0)),
                List.of(),
                1);

        assertThat(operated(run)[0][0].production()).containsExactly(new double[] {500, 1_500}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"80, 0", "40, 280", "0, 560"})
    @Verifies(Rule.POND_REPORT)
    void aDailyPondMovesNoMoreThanItHolds(double pond, double unserved) {
        // The peak needs 30 MW of a river of 10: 80 MWh a day from the pond.
        Run run = flat(
                List.of(new Run.Hydro(new UnitCode("H"), "a", 1, Run.Holding.WEEK, 1, 0, 0, 0, 0, pond)),
                List.of(new Run.Block(28, Band.PEAK, 130, 0), new Run.Block(140, Band.VALLEY, 50, 0)),
                List.of(new Run.Offer(new UnitCode("T"), 100, 50, false)),
                1);

        assertThat(operated(run)[0][0].unserved()).isCloseTo(unserved, within(0.01));
    }

    @Test
    @Verifies(Rule.LONG_TERM)
    void waterIsKeptForTheDearerWeekAndIsWorthWhatItDisplaces() {
        // 1,000 MWh and no inflow; 2,000 MWh of demand a week, at 30 and then at 80.
        Run run = new Run(
                List.of(new Run.Hydro(new UnitCode("H"), "a", 1, Run.Holding.SEASON, 0, 0, 5_000, 1_000, 0)),
                DoubleStream.of(30, 80)
                        .mapToObj(cost -> new Run.Week(
                                List.of(new Run.Block(100, Band.MIDDLE, 20, 0)),
                                List.of(new Run.Offer(new UnitCode("T"), 50, cost, false)),
                                List.of(50.0),
                                List.of(new Run.FailureStep(1, 900))))
                        .toList());
        try (Policy policy = new Policy(run, new Weather(run, new double[2][2][1], List.of("a")), () -> {})) {
            policy.train(iteration -> {});

            assertThat(Stream.of(policy.operate(2))
                            .map(week -> week[0].production()[0] + " " + Math.round(week[0].price()[0])))
                    .containsExactly("0.0 30", "1000.0 80");
            assertThat(policy.waterValues(0, new double[] {1_000})[0]).isCloseTo(80, within(1e-6));
            assertThat(policy.waterValues(0, new double[] {3_000})[0]).isCloseTo(30, within(1e-6));
        }
    }
}

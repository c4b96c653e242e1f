package cotejo.dispatch.sddp;

import cotejo.dispatch.solver.Found;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import cotejo.dispatch.solver.RepeatedProgramme;
import cotejo.rules.explain.Decimals;
import cotejo.rules.longterm.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One week's dispatch as a linear programme, with cuts that bound the cost of the weeks to come. */
final class WeekModel implements AutoCloseable {
    /** The programme is in GWh and millions of US$, which keeps its numbers near 1. */
    private static final double MWH = 1e-3;

    private static final double USD = 1e-6;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** In US$/MWh. It keeps water that is worth nothing from being spilt while there is room for it. */
    private static final double SPILL_COST = 0.01;

    /** In US$/MWh. It puts a pond that costs nothing after the rivers, wind and sun. */
    private static final double LEAST_POND_COST = 0.002;

    private static final double NEGLIGIBLE_MWH = 1e-3;

    private final List<Run.Hydro> plants;
    private final Run.Week week;
    private final int[] rivers;
    private final int[] ponds;
    private final int[] reservoirs;
    private final Linear[] production;
    private final Linear[] level;
    private final Linear[] spill;
    private final Linear[] taken;

    /** By cost. */
    private final SortedMap<Double, Linear> thermal = new TreeMap<>();

    private final Linear unserved;
    private final Linear future;
    private final Linear straying;
    private final int[] balanceRows;
    private final int[] waterRows;
    private final RepeatedProgramme programme;
    private final List<Cut> cuts = new ArrayList<>();

    /** The cost to come is at least {@code constant}, plus each slope times its reservoir's level. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cut(double constant, double[] slopes) {
        double at(double[] levels) {
            return constant
                    + IntStream.range(0, slopes.length)
                            .mapToDouble(index -> slopes[index] * levels[index])
                            .sum();
        }
    }

    /** A solved week. */
    final class Solution {
        private final Found found;
        private final double[] inflow;

        private Solution(Found found, double[] inflow) {
            this.found = found;
            this.inflow = inflow;
        }

        double total() {
            return found.objective() / USD;
        }

        double ownCost() {
            return total() - (future.valueIn(found.values()) + straying.valueIn(found.values())) / USD;
        }

        /** What one more MWh in each reservoir changes the total by. */
        double[] slopes() {
            return duals(waterRows);
        }

        double[] levels() {
            return IntStream.range(0, reservoirs.length)
                    .mapToDouble(index -> Math.max(plants.get(reservoirs[index]).least(), energy(level[index])))
                    .toArray();
        }

        /** By block. */
        double[] prices() {
            return duals(balanceRows);
        }

        Operation operation(double[] prices) {
            double[] made = new double[plants.size()];
            IntStream.concat(IntStream.of(ponds), IntStream.of(reservoirs))
                    .forEach(plant -> made[plant] = energy(production[plant]));
            EqualPlants.ponds(plants, ponds, week)
                    .forEach(group -> EqualPlants.share(
                            made,
                            group,
                            plant -> Math.min(inflow[plant], week.hydroPower().get(plant))));
            double river = riverPower(inflow);
            // What the market cannot take of rivers, wind and sun is cut from all alike (NCC-1 A1.2.8.2.2).
            double hoursTaken = IntStream.range(0, taken.length)
                    .mapToDouble(block -> energy(taken[block])
                            / Math.max(1e-9, river + week.blocks().get(block).variable()))
                    .sum();
            IntStream.of(rivers)
                    .forEach(plant -> made[plant] = hoursTaken
                            * Math.min(inflow[plant], week.hydroPower().get(plant)));
            return new Operation(
                    made,
                    levels(),
                    Stream.of(spill).mapToDouble(this::energy).toArray(),
                    prices,
                    used(),
                    energy(unserved));
        }

        /** Units that cost the same are called together, so all count as used. */
        private boolean[] used() {
            List<Run.Offer> offers = week.offers();
            double dearest = thermal.entrySet().stream()
                    .filter(step -> energy(step.getValue()) > 0)
                    .mapToDouble(Map.Entry::getKey)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            boolean[] used = new boolean[offers.size()];
            IntStream.range(0, used.length)
                    .forEach(offer -> used[offer] = offers.get(offer).power() > 0
                            && !Decimals.exceeds(offers.get(offer).cost(), dearest)
                            && Double.isFinite(dearest));
            return used;
        }

        private double[] duals(int[] rows) {
            return IntStream.of(rows)
                    .mapToDouble(row -> found.duals()[row] * MWH / USD)
                    .toArray();
        }

        private double energy(Linear amount) {
            double energy = amount.valueIn(found.values()) / MWH;
            return energy < NEGLIGIBLE_MWH ? 0 : energy;
        }
    }

    /** {@code pull} is the price of {@link SteadyRelease}. */
    WeekModel(List<Run.Hydro> plants, Run.Week week, double pull) {
        this.plants = plants;
        this.week = week;
        rivers = holding(plants, Run.Holding.NONE);
        ponds = holding(plants, Run.Holding.WEEK);
        reservoirs = holding(plants, Run.Holding.SEASON);
        MipBuilder builder = new MipBuilder();
        // These come first, and solve() gives them their values.
        Linear river = builder.number(0, 1, 0);
        List<Linear> water = Stream.generate(() -> builder.number(0, 1, 0))
                .limit((long) ponds.length + reservoirs.length)
                .toList();
        List<Linear> aims = Stream.generate(() -> builder.number(0, 1, 0))
                .limit(reservoirs.length)
                .toList();

        List<Run.Block> blocks = week.blocks();
        List<List<Linear>> supply =
                blocks.stream().<List<Linear>>map(block -> new ArrayList<>()).toList();
        BiFunction<ToDoubleFunction<Run.Block>, Double, Linear> source = (power, cost) -> {
            List<Linear> parts = blocks.stream()
                    .map(block -> builder.number(0, power.applyAsDouble(block) * block.hours() * MWH, 0))
                    .toList();
            IntStream.range(0, parts.size()).forEach(block -> supply.get(block).add(parts.get(block)));
            builder.cost(priced(Linear.sum(parts), cost));
            return Linear.sum(parts);
        };
        taken = blocks.stream().map(block -> builder.number(0, UNLIMITED, 0)).toArray(Linear[]::new);
        double offered = 0;
        for (Map.Entry<Double, Double> step : CanonicalRun.supply(week.offers()).entrySet()) {
            // A step is never called where the cheaper ones exceed the demand, and each variable slows every solution.
            double cheaper = offered;
            thermal.put(
                    step.getKey(),
                    source.apply(block -> cheaper > block.demand() ? 0 : step.getValue(), step.getKey()));
            offered += step.getValue();
        }
        Run.FailureStep last = week.failure().get(week.failure().size() - 1);
        unserved = Linear.sum(IntStream.range(0, week.failure().size())
                .mapToObj(step -> source.apply(
                        block -> step == week.failure().size() - 1
                                ? UNLIMITED
                                : block.demand() * week.failure().get(step).share(),
                        week.failure().get(step).cost()))
                .toList());
        production = new Linear[plants.size()];
        for (int index = 0; index < ponds.length; index++) {
            int plant = ponds[index];
            production[plant] = source.apply(
                    block -> week.hydroPower().get(plant),
                    Math.max(LEAST_POND_COST, plants.get(plant).cost()));
            builder.atMost(production[plant], water.get(index));
            limitToPond(
                    builder,
                    plants.get(plant),
                    supply.stream().map(parts -> parts.get(parts.size() - 1)).toList(),
                    water.get(index));
        }
        IntStream.of(reservoirs)
                .forEach(plant -> production[plant] = source.apply(
                        block -> week.hydroPower().get(plant), plants.get(plant).cost()));
        // No two reservoirs have the same price, or they would tie again. The larger moves first.
        List<Integer> bySize = IntStream.of(reservoirs)
                .boxed()
                .sorted(Comparator.comparingDouble(plant -> -plants.get(plant).most()))
                .toList();
        straying = Linear.sum(IntStream.range(0, reservoirs.length)
                .mapToObj(index -> priced(
                        SteadyRelease.charge(
                                builder,
                                production[reservoirs[index]].minus(aims.get(index)),
                                week.hydroPower().get(reservoirs[index]) * week.hours() * MWH,
                                pull),
                        1 + 0.1 * bySize.indexOf(reservoirs[index]) / reservoirs.length))
                .toList());
        builder.cost(straying);
        level = new Linear[reservoirs.length];
        spill = new Linear[reservoirs.length];
        waterRows = IntStream.range(0, reservoirs.length)
                .map(index -> reservoir(builder, index, water.get(ponds.length + index), last.cost()))
                .toArray();
        balanceRows = new int[blocks.size()];
        for (int index = 0; index < blocks.size(); index++) {
            Run.Block block = blocks.get(index);
            double demand = block.demand() * block.hours() * MWH;
            builder.atMost(
                    taken[index], river.plus(Linear.of(block.variable() * MWH)).times(block.hours()));
            balanceRows[index] =
                    builder.between(demand, Linear.sum(supply.get(index)).plus(taken[index]), demand);
        }
        future = builder.number(0, UNLIMITED, 0);
        builder.cost(future);
        programme = new RepeatedProgramme(builder.build());
    }

    static int[] holding(List<Run.Hydro> plants, Run.Holding holding) {
        return IntStream.range(0, plants.size())
                .filter(plant -> plants.get(plant).holding() == holding)
                .toArray();
    }

    /** At least cost alone. Of equal solutions it gives any, so only its total and its duals are of use. */
    Solution solve(double[] levels, double[] inflow) {
        double[] least = given(levels, inflow);
        double[] most = least.clone();
        Arrays.fill(most, most.length - reservoirs.length, most.length, UNLIMITED);
        return new Solution(programme.solve(least, most), inflow);
    }

    /** With each reservoir drawn towards its aim, in MW. */
    Solution solve(double[] levels, double[] inflow, double[] aims) {
        double[] given = given(levels, inflow);
        for (int index = 0; index < aims.length; index++) {
            given[given.length - aims.length + index] = aims[index] * week.hours() * MWH;
        }
        return new Solution(programme.solve(given), inflow);
    }

    private double[] given(double[] levels, double[] inflow) {
        double hours = week.hours();
        double[] given = new double[1 + ponds.length + 2 * reservoirs.length];
        given[0] = riverPower(inflow) * MWH;
        for (int index = 0; index < ponds.length; index++) {
            given[1 + index] = inflow[ponds[index]] * hours * MWH;
        }
        for (int index = 0; index < reservoirs.length; index++) {
            given[1 + ponds.length + index] = (levels[index] + inflow[reservoirs[index]] * hours) * MWH;
        }
        return given;
    }

    /** A cut that adds nothing at the levels that it was made for is left out. */
    void add(Cut cut, double[] levels) {
        if (cut.at(levels)
                > (1 + 1e-9)
                        * cuts.stream()
                                .mapToDouble(other -> other.at(levels))
                                .max()
                                .orElse(0)) {
            cuts.add(cut);
            programme.requireNotNegative(future.minus(Linear.of(cut.constant() * USD))
                    .minus(Linear.sum(IntStream.range(0, level.length)
                            .mapToObj(index -> priced(level[index], cut.slopes()[index]))
                            .toList())));
        }
    }

    @Override
    public void close() {
        programme.close();
    }

    /** NCC-1 A1.2.2.5.4: what a plant makes above its inflow comes from its pond, which it can fill once a day. */
    private void limitToPond(MipBuilder builder, Run.Hydro plant, List<Linear> byBlock, Linear water) {
        if (Double.isInfinite(plant.pond())) {
            return;
        }
        List<Linear> drawn = new ArrayList<>();
        for (int block = 0; block < byBlock.size(); block++) {
            drawn.add(builder.number(0, UNLIMITED, 0));
            builder.atMost(
                    byBlock.get(block),
                    water.times(week.blocks().get(block).hours() / week.hours()).plus(drawn.get(block)));
        }
        builder.atMost(Linear.sum(drawn), Linear.of(plant.pond() * week.hours() / 24 * MWH));
    }

    /** Returns the row of its water's balance. A release that a drought leaves unmet costs as much as unserved energy. */
    private int reservoir(MipBuilder builder, int index, Linear water, double shortfallCost) {
        Run.Hydro plant = plants.get(reservoirs[index]);
        level[index] = builder.number(plant.least() * MWH, plant.most() * MWH, 0);
        spill[index] = builder.number(0, UNLIMITED, 0);
        Linear shortfall = builder.number(0, UNLIMITED, 0);
        Linear released = production[reservoirs[index]].plus(spill[index]);
        builder.cost(priced(spill[index], SPILL_COST).plus(priced(shortfall, shortfallCost)));
        builder.atMost(Linear.of(plant.release() * week.hours() * MWH), released.plus(shortfall));
        return builder.between(0, level[index].plus(released).minus(water), 0);
    }

    private double riverPower(double[] inflow) {
        double power = 0;
        for (int plant : rivers) {
            power += Math.min(inflow[plant], week.hydroPower().get(plant));
        }
        return power;
    }

    private static Linear priced(Linear energy, double usdPerMwh) {
        return energy.times(usdPerMwh * USD / MWH);
    }
}

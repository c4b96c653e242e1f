package cotejo.dispatch.sddp;

import cotejo.rules.longterm.Run;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run as the solver is given it. Which of several equal optima a solver returns, and so which cuts a policy learns, follows the order
 * of the variables. Here that order, and every number, comes from the physical data alone, so no name can bear on a result.
 */
final class CanonicalRun {
    /** A sum over units may differ in its last bits with their order. */
    private static final MathContext DIGITS = new MathContext(12);

    private CanonicalRun() {}

    /** {@code flows} are by series, week and basin. */
    static Run of(Run run, double[][][] flows, List<String> basins) {
        List<double[]> data = IntStream.range(0, run.hydro().size())
                .mapToObj(plant -> dataOf(run, plant, flows, basins))
                .toList();
        List<Integer> order = IntStream.range(0, data.size())
                .boxed()
                .sorted(Comparator.comparing(data::get, Arrays::compare))
                .toList();
        return new Run(
                order.stream()
                        .map(run.hydro()::get)
                        .map(plant -> rounded(plant, firstLike(plant.basin(), flows, basins)))
                        .toList(),
                run.weeks().stream().map(week -> rounded(week, order)).toList());
    }

    /** The MW on offer at each cost, cheapest first. Units of one cost are one to the solver. */
    static SortedMap<Double, Double> supply(List<Run.Offer> offers) {
        SortedMap<Double, Double> powers = new TreeMap<>();
        offers.stream()
                .filter(offer -> offer.power() > 0)
                .sorted(Comparator.comparingDouble(Run.Offer::power))
                .forEach(offer -> powers.merge(rounded(offer.cost()), rounded(offer.power()), Double::sum));
        return powers;
    }

    /** A basin is told by its flows. Plants that tie on all of this are equal, and {@link EqualPlants} gives them equal results. */
    private static double[] dataOf(Run run, int index, double[][][] flows, List<String> basins) {
        Run.Hydro plant = run.hydro().get(index);
        DoubleStream own = Stream.of(
                        DoubleStream.of(
                                List.of(Run.Holding.values()).indexOf(plant.holding()),
                                plant.cost(),
                                plant.most(),
                                plant.least(),
                                plant.initial(),
                                plant.release(),
                                plant.pond(),
                                plant.yield()),
                        run.weeks().stream()
                                .mapToDouble(week -> week.hydroPower().get(index)))
                .flatMapToDouble(numbers -> numbers)
                .map(CanonicalRun::rounded);
        return DoubleStream.concat(own, DoubleStream.of(flowsOf(plant.basin(), flows, basins)))
                .toArray();
    }

    /** Two basins with the same flows are one. */
    private static String firstLike(String basin, double[][][] flows, List<String> basins) {
        double[] own = flowsOf(basin, flows, basins);
        return basins.stream()
                .filter(other -> Arrays.equals(own, flowsOf(other, flows, basins)))
                .findFirst()
                .orElseThrow();
    }

    private static double[] flowsOf(String basin, double[][][] flows, List<String> basins) {
        int index = basins.indexOf(basin);
        return Stream.of(flows)
                .flatMap(Stream::of)
                .mapToDouble(week -> week[index])
                .toArray();
    }

    private static Run.Hydro rounded(Run.Hydro plant, String basin) {
        return new Run.Hydro(
                plant.code(),
                basin,
                rounded(plant.yield()),
                plant.holding(),
                rounded(plant.cost()),
                rounded(plant.least()),
                rounded(plant.most()),
                rounded(plant.initial()),
                rounded(plant.release()),
                rounded(plant.pond()));
    }

    private static Run.Week rounded(Run.Week week, List<Integer> order) {
        return new Run.Week(
                week.blocks().stream()
                        .map(block -> new Run.Block(
                                block.hours(), block.band(), rounded(block.demand()), rounded(block.variable())))
                        .toList(),
                week.offers(),
                order.stream()
                        .map(plant -> rounded(week.hydroPower().get(plant)))
                        .toList(),
                week.failure());
    }

    private static double rounded(double number) {
        return Double.isFinite(number) ? new BigDecimal(number).round(DIGITS).doubleValue() : number;
    }
}

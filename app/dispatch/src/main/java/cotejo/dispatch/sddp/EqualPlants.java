package cotejo.dispatch.sddp;

import cotejo.rules.longterm.Run;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Plants among which the solver could split a total in any way at the same cost. They share it in proportion. */
final class EqualPlants {
    private EqualPlants() {}

    /** Ponds of one cost, when the market cannot take all their water. Those with a volume must also differ only in scale. */
    static List<int[]> ponds(List<Run.Hydro> plants, int[] ponds, Run.Week week) {
        return groups(IntStream.of(ponds).filter(index -> week.hydroPower().get(index) > 0), index -> {
            Run.Hydro plant = plants.get(index);
            double power = week.hydroPower().get(index);
            return Double.isInfinite(plant.pond())
                    ? List.of(plant.cost())
                    : List.of(plant.cost(), plant.basin(), (float) (plant.yield() / power), (float)
                            (plant.pond() / power));
        });
    }

    /** Reservoirs that differ only in scale, as the units of one plant do. They are given by their place among the reservoirs. */
    static List<int[]> reservoirs(Run run, int[] reservoirs) {
        return groups(
                IntStream.range(0, reservoirs.length)
                        .filter(index -> run.hydro().get(reservoirs[index]).most() > 0),
                index -> {
                    Run.Hydro plant = run.hydro().get(reservoirs[index]);
                    return List.of(
                            plant.basin(),
                            plant.cost(),
                            DoubleStream.concat(
                                            DoubleStream.of(
                                                    plant.yield(), plant.least(), plant.initial(), plant.release()),
                                            run.weeks().stream()
                                                    .mapToDouble(week ->
                                                            week.hydroPower().get(reservoirs[index])))
                                    .mapToObj(size -> (float) (size / plant.most()))
                                    .toList());
                });
    }

    static void share(double[] amounts, int[] group, IntToDoubleFunction weight) {
        double total =
                IntStream.of(group).mapToDouble(member -> amounts[member]).sum();
        double weights = IntStream.of(group).mapToDouble(weight).sum();
        if (weights > 0) {
            IntStream.of(group).forEach(member -> amounts[member] = total * weight.applyAsDouble(member) / weights);
        }
    }

    private static List<int[]> groups(IntStream members, Function<Integer, Object> likeness) {
        return members.boxed().collect(Collectors.groupingBy(likeness)).values().stream()
                .filter(group -> group.size() > 1)
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}

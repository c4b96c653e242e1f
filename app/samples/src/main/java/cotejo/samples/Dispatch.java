package cotejo.samples;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** One hour's output in order of merit, and the plant that sets its price. */
record Dispatch(Map<Plant, Double> output, Plant marginal) {
    static Dispatch of(World world, LocalDate day, int hour) {
        List<Plant> standingBy = world.fastReserve();
        List<Plant> order = world.plants(plant -> !standingBy.contains(plant)).stream()
                .sorted(Comparator.comparingDouble(Plant::referredCost))
                .toList();
        Map<Plant, Double> output = new ForcedPlan(world).mustRun(day, hour);
        Plant marginal = order.get(0);
        double left = Dice.round(
                world.demand(day, hour)
                        - output.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                6);
        for (Plant plant : order) {
            double power = Dice.round(
                    Math.min(left, plant.power() * world.resource(plant, day, hour) - output.getOrDefault(plant, 0.0)),
                    2);
            if (power > 0) {
                output.put(plant, Dice.round(output.getOrDefault(plant, 0.0) + power, 2));
                left -= power;
                marginal = plant;
            }
        }
        return new Dispatch(output, marginal);
    }

    double of(Plant plant) {
        return output.getOrDefault(plant, 0.0);
    }

    double price() {
        return Dice.round(marginal.referredCost(), 2);
    }
}

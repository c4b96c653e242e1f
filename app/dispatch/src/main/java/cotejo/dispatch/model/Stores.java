package cotejo.dispatch.model;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The limits on a plant's energy over several periods: packets, a reservoir, a hybrid's storage. */
record Stores(MipBuilder builder, Slack slack, DispatchProblem problem, Plant plant, List<Linear> power) {
    /** Returns what a hybrid has stored after each period; nothing for any other plant. */
    List<Linear> constrain() {
        for (Plant.Packet packet : plant.packets()) {
            Linear energy = Linear.sum(IntStream.range(packet.first(), packet.end())
                    .mapToObj(period -> power.get(period).times(hours(period)))
                    .toList());
            builder.between(
                    packet.least(), energy.plus(slack.eitherWay(Slack.PHYSICAL, packet.end() - 1)), packet.most());
        }
        Optional.ofNullable(plant.reservoir()).ifPresent(this::hold);
        return Optional.ofNullable(plant.storage()).map(this::store).orElse(List.of());
    }

    private void hold(Plant.Reservoir reservoir) {
        Linear before = Linear.of(reservoir.initial());
        for (int period = 0; period < power.size(); period++) {
            Linear level = builder.number(
                    period == power.size() - 1 ? Math.max(reservoir.least(), reservoir.closing()) : reservoir.least(),
                    reservoir.most(),
                    period);
            Linear spill = builder.number(0, Double.POSITIVE_INFINITY, period);
            Linear released = power.get(period).plus(spill);
            builder.cost(spill.times(reservoir.waterValue() * hours(period)));
            builder.atMost(Linear.of(reservoir.release()), released);
            builder.equal(
                    level,
                    before.plus(Linear.of(plant.slots().get(period).inflow())
                                    .minus(released)
                                    .times(hours(period)))
                            .plus(slack.of(Slack.PHYSICAL, period)));
            before = level;
        }
    }

    private List<Linear> store(Plant.Storage storage) {
        List<Linear> levels = new ArrayList<>();
        Linear before = Linear.of(storage.initial());
        for (int period = 0; period < power.size(); period++) {
            double inflow = plant.slots().get(period).inflow();
            Linear level = problem.endsADay(period)
                    ? Linear.of(storage.initial())
                    : builder.number(0, storage.energy(), period);
            Linear charge = builder.number(0, Math.min(inflow, storage.power()), period);
            Linear discharge = builder.number(0, storage.power(), period);
            builder.between(0, power.get(period).plus(charge).minus(discharge), inflow);
            builder.equal(
                    level,
                    before.plus(
                            charge.times(storage.efficiency()).minus(discharge).times(hours(period))));
            levels.add(level);
            before = level;
        }
        return levels;
    }

    private double hours(int period) {
        return problem.periods().get(period).hours();
    }
}

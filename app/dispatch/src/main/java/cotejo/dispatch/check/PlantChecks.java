package cotejo.dispatch.check;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The constraints that bear on one plant alone. */
record PlantChecks(DispatchProblem problem, Plant plant, List<Setpoint> run, Checker.Excess excess) {
    void all() {
        for (int period = 0; period < run.size(); period++) {
            limits(period);
            margins(period);
        }
        changes();
        plant.packets().forEach(this::packet);
        Optional.ofNullable(plant.reservoir()).ifPresent(this::reservoir);
        Optional.ofNullable(plant.storage()).ifPresent(this::storage);
    }

    private void limits(int period) {
        Slot slot = plant.slots().get(period);
        Setpoint set = run.get(period);
        note(
                Constraint.ABOVE_LIMIT,
                period,
                set.on() ? Math.max(set.power() - slot.ceiling(), top(set) - slot.capacity()) : top(set));
        note(Constraint.BELOW_FLOOR, period, slot.floor() - set.power());
        long running = Math.max(
                set.on() ? 1 : 0,
                set.margins().stream()
                        .filter(margin -> margin.up() + margin.down() > 0)
                        .count());
        note(Constraint.BELOW_MINIMUM, period, running * slot.minimum() - (set.power() - set.down()));
    }

    private void margins(int period) {
        for (Setpoint.Margin margin : run.get(period).margins()) {
            double both = margin.up() + margin.down();
            plant.slots().get(period).bids().stream()
                    .filter(bid -> bid.unit().equals(margin.unit()))
                    .findFirst()
                    .ifPresentOrElse(
                            bid -> excess.note(Constraint.ABOVE_RANGE, margin.unit(), period, both - bid.range()),
                            () -> excess.note(Constraint.NO_OFFER, margin.unit(), period, both));
            DoubleStream.of(margin.up(), margin.down())
                    .forEach(one -> excess.note(
                            Constraint.SMALL_MARGIN, margin.unit(), period, Math.min(one, RroBid.LEAST_MARGIN - one)));
        }
    }

    /** Ramps, and how long it stays on or off. */
    private void changes() {
        Dynamics dynamics = plant.dynamics();
        Dynamics.Initial initial = dynamics.initial();
        Setpoint before = initial == null ? run.get(0) : Setpoint.at(initial.power(), List.of());
        long since = problem.periods().get(0).start() - (initial == null ? Dynamics.Initial.LONG : initial.minutes());
        for (int index = initial == null ? 1 : 0; index < run.size(); index++) {
            Period period = problem.periods().get(index);
            Setpoint now = run.get(index);
            double rise = (now.on() ? now.power() - plant.slots().get(index).minimum() : 0)
                    - (before.on()
                            ? before.power()
                                    - plant.slots().get(Math.max(0, index - 1)).minimum()
                            : 0);
            note(
                    Constraint.RAMP,
                    index,
                    DoubleStream.of(
                                    rise + now.up() + now.spinning() - dynamics.rampUp() * period.hours(),
                                    -rise - dynamics.rampDown() * period.hours(),
                                    (now.on() && !before.on()) ? top(now) - dynamics.startLimit() : 0,
                                    (before.on() && !now.on()) ? top(before) - dynamics.stopLimit() : 0)
                            .max()
                            .orElseThrow());
            if (now.on() != before.on()) {
                long needed = before.on() ? dynamics.minutesUp() : dynamics.minutesDown();
                note(
                        before.on() ? Constraint.TIME_UP : Constraint.TIME_DOWN,
                        index,
                        (needed - (period.start() - since)) / 60.0);
                since = period.start();
            }
            before = now;
        }
    }

    private void packet(Plant.Packet packet) {
        double energy = IntStream.range(packet.first(), packet.end())
                .mapToDouble(period ->
                        run.get(period).power() * problem.periods().get(period).hours())
                .sum();
        note(Constraint.PACKET, packet.end() - 1, Math.max(packet.least() - energy, energy - packet.most()));
    }

    private void reservoir(Plant.Reservoir reservoir) {
        List<Water> water = Water.through(problem, plant, reservoir, run);
        for (int period = 0; period < run.size(); period++) {
            double least =
                    period == run.size() - 1 ? Math.max(reservoir.least(), reservoir.closing()) : reservoir.least();
            note(Constraint.RESERVOIR, period, least - water.get(period).level());
        }
    }

    /** Storing all that is not sent out is the best that could have been done, so if that falls short anything does. */
    private void storage(Plant.Storage storage) {
        double level = storage.initial();
        for (int period = 0; period < run.size(); period++) {
            double hours = problem.periods().get(period).hours();
            double spare = plant.slots().get(period).inflow() - run.get(period).power();
            level = Math.min(
                    storage.energy(),
                    level + hours * (spare > 0 ? storage.efficiency() * Math.min(spare, storage.power()) : spare));
            double least = problem.endsADay(period) ? storage.initial() : 0;
            note(Constraint.STORAGE, period, Math.max(least - level, (-spare - storage.power()) * hours));
            level = problem.endsADay(period) ? storage.initial() : Math.max(0, level);
        }
    }

    private static double top(Setpoint set) {
        return set.power() + set.up() + set.spinning();
    }

    private void note(Constraint constraint, int period, double amount) {
        excess.note(constraint, plant.code(), period, amount);
    }
}

package cotejo.dispatch.check;

import cotejo.dispatch.plan.CostCurve;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Schedule;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one plant costs in one period, in US$, with its reservoir if it has one. */
public record Cost(
        double energy,
        double start,
        double rro,
        double spill,
        @Nullable Water water) {
    /** For each plant and period. A margin with no offer has no price, and is a breach. */
    public static List<List<Cost>> of(DispatchProblem problem, Schedule schedule) {
        return IntStream.range(0, problem.plants().size())
                .mapToObj(plant -> of(
                        problem, problem.plants().get(plant), schedule.plants().get(plant)))
                .toList();
    }

    public static double totalOf(DispatchProblem problem, Schedule schedule) {
        return of(problem, schedule).stream()
                .flatMap(List::stream)
                .mapToDouble(Cost::total)
                .sum();
    }

    public double total() {
        return energy + start + rro + spill;
    }

    private static List<Cost> of(DispatchProblem problem, Plant plant, List<Setpoint> run) {
        Plant.Reservoir reservoir = plant.reservoir();
        List<Water> water = reservoir == null ? List.of() : Water.through(problem, plant, reservoir, run);
        Dynamics.Initial initial = plant.dynamics().initial();
        boolean wasOn = initial == null ? run.get(0).on() : initial.isOn();
        long lastOn = problem.periods().get(0).start()
                - (initial == null ? Dynamics.Initial.LONG : initial.isOn() ? 0 : initial.minutes());
        List<Cost> costs = new ArrayList<>();
        for (int index = 0; index < run.size(); index++) {
            Period period = problem.periods().get(index);
            Slot slot = plant.slots().get(index);
            Setpoint set = run.get(index);
            CostCurve.Stretch stretch = slot.cost().at(set.power());
            double rro = set.margins().stream()
                    .mapToDouble(margin -> slot.bids().stream()
                                    .filter(bid -> bid.unit().equals(margin.unit()))
                                    .mapToDouble(RroBid::price)
                                    .sum()
                            * (margin.up() + margin.down())
                            / 2)
                    .sum();
            costs.add(new Cost(
                    set.on() ? (stretch.fixed() + stretch.slope() * set.power()) * period.hours() : 0,
                    (set.on() && !wasOn) ? start(plant.dynamics().startCosts(), period.start() - lastOn) : 0,
                    rro * period.hours(),
                    reservoir == null ? 0 : water.get(index).spilt() * reservoir.waterValue(),
                    reservoir == null ? null : water.get(index)));
            wasOn = set.on();
            lastOn = set.on() ? period.start() + period.interval().minutes() : lastOn;
        }
        return costs;
    }

    private static double start(List<Dynamics.StartCost> costs, long minutesOff) {
        return costs.isEmpty()
                ? 0
                : costs.stream()
                        .filter(each -> each.minutesOff() <= minutesOff)
                        .reduce(costs.get(0), (earlier, later) -> later)
                        .cost();
    }
}

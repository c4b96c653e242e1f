package cotejo.dispatch.model;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One plant's variables through all periods, and the way back from their values to its setpoints. */
final class PlantModel {
    private static final double NOISE = 1e-6;

    private final Plant plant;
    private final Commitment state;
    private final List<Linear> power = new ArrayList<>();
    private final List<Linear> spinning = new ArrayList<>();
    private final List<Margins> margins = new ArrayList<>();
    private final List<Linear> levels;

    PlantModel(MipBuilder builder, Slack slack, DispatchProblem problem, Plant plant) {
        this.plant = plant;
        this.state = new Commitment(builder, slack, problem.periods(), plant);
        Trajectory trajectory = new Trajectory(builder, slack, problem.periods(), plant, state);
        Dynamics.Initial initial = plant.dynamics().initial();
        Linear before = Linear.of(
                initial == null
                        ? 0
                        : Math.max(0, initial.power() - plant.slots().get(0).minimum()));
        for (int index = 0; index < problem.periods().size(); index++) {
            Period period = problem.periods().get(index);
            Slot slot = plant.slots().get(index);
            Linear on = state.on(index);
            boolean able = !on.isConstant() || on.valueIn(new double[0]) > 0;
            Margins rro = new Margins(builder, period, index, able ? slot : Slot.ABSENT, on);
            Linear output = able ? new Output(builder, trajectory, slot, index, period.hours()).power(on) : Linear.ZERO;
            Linear free = builder.number(
                    0,
                    (able && period.spinning() > 0 && plant.resource() == Resource.THERMAL) ? slot.capacity() : 0,
                    index);
            Linear above = output.minus(on.times(slot.minimum()));
            Linear reserve = rro.up().plus(free);
            if (able
                    && (!reserve.isConstant()
                            || (on.isConstant() && !plant.dynamics().equals(Dynamics.FREE)))) {
                trajectory.limit(above.plus(reserve), index, 0, slot.capacity() - slot.minimum(), true);
            }
            if (!rro.up().plus(rro.down()).isConstant()) {
                builder.atMost(rro.down(), above);
                builder.atMost(rro.down().plus(rro.regulating().times(slot.minimum())), output);
            }
            if (slot.floor() > 0) {
                builder.atMost(Linear.of(slot.floor()), output.plus(slack.of(Slack.PHYSICAL * period.hours(), index)));
            }
            if (index > 0 || initial != null) {
                trajectory.ramp(index, before, above, reserve);
            }
            before = above;
            power.add(output);
            spinning.add(free);
            margins.add(rro);
        }
        this.levels = new Stores(builder, slack, problem, plant, power).constrain();
    }

    Plant plant() {
        return plant;
    }

    Linear power(int period) {
        return power.get(period);
    }

    Linear spinning(int period) {
        return spinning.get(period);
    }

    Margins margins(int period) {
        return margins.get(period);
    }

    List<Setpoint> run(double[] solution) {
        return IntStream.range(0, power.size())
                .mapToObj(period -> new Setpoint(
                        state.on(period).valueIn(solution) > 0.5,
                        clean(power(period).valueIn(solution)),
                        clean(spinning(period).valueIn(solution)),
                        margins(period).byUnit(solution),
                        levels.isEmpty() ? Double.NaN : clean(levels.get(period).valueIn(solution))))
                .toList();
    }

    private static double clean(double value) {
        return Math.max(0, Math.rint(value / NOISE) / (1 / NOISE));
    }
}

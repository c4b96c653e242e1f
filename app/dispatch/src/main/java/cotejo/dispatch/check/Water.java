package cotejo.dispatch.check;

import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Setpoint;
import java.util.ArrayList;
import java.util.List;

/** A reservoir's level at the end of a period, and what it spilt in it, in MWh. */
public record Water(double level, double spilt) {
    /** It spills only what it cannot hold, or must release and does not turbine. */
    static List<Water> through(DispatchProblem problem, Plant plant, Plant.Reservoir reservoir, List<Setpoint> run) {
        List<Water> water = new ArrayList<>();
        double level = reservoir.initial();
        for (int period = 0; period < run.size(); period++) {
            double hours = problem.periods().get(period).hours();
            double power = run.get(period).power();
            level += (plant.slots().get(period).inflow() - power) * hours;
            double spilt = Math.max(0, Math.max((reservoir.release() - power) * hours, level - reservoir.most()));
            level -= spilt;
            water.add(new Water(level, spilt));
        }
        return water;
    }
}

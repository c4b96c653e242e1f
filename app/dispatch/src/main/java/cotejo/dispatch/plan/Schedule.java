package cotejo.dispatch.plan;

import java.util.List;

/** A setpoint for each plant and period, in the problem's order. */
public record Schedule(List<List<Setpoint>> plants) {
    public Setpoint at(int plant, int period) {
        return plants.get(plant).get(period);
    }
}

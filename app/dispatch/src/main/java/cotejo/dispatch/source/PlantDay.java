package cotejo.dispatch.source;

import cotejo.dispatch.plan.Resource;
import cotejo.dispatch.plan.Setpoint;
import java.util.List;

/**
 * One plant through one day.
 *
 * @param filed empty unless the day has a programme
 * @param least the MWh that it must give in the day
 * @param most the MWh that its water allows; NaN if that is no limit
 */
record PlantDay(Resource resource, List<Offer> offers, List<Setpoint> filed, double least, double most) {
    static PlantDay of(Resource resource, List<Offer> offers, List<Setpoint> filed) {
        return new PlantDay(resource, offers, filed, 0, Double.NaN);
    }
}

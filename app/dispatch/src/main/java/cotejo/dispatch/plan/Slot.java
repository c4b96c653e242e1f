package cotejo.dispatch.plan;

import java.util.List;

/**
 * What a plant can do in one period, in MW.
 *
 * @param minimum the least at which it runs; each of its units that regulates needs as much
 * @param floor the least that it must give; above 0, it must run
 * @param ceiling the most that it may give; at 0, it cannot run
 * @param capacity the most that its power and upward reserve may reach, net of regulating reserve
 * @param delivery its loss factor
 * @param inflow what its river, wind or sun brings to its reservoir or storage
 */
public record Slot(
        double minimum,
        double floor,
        double ceiling,
        double capacity,
        double delivery,
        CostCurve cost,
        List<RroBid> bids,
        double inflow) {
    public static final Slot ABSENT = between(0, 0, 1, CostCurve.flat(0));

    /** With no minimum, and no reserve to offer. */
    public static Slot between(double floor, double ceiling, double delivery, CostCurve cost) {
        return new Slot(0, floor, ceiling, ceiling, delivery, cost, List.of(), 0);
    }
}

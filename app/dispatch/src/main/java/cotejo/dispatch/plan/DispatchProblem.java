package cotejo.dispatch.plan;

import java.util.List;

/** All that a dispatch is given. */
public record DispatchProblem(List<Period> periods, List<Plant> plants, List<Region> regions) {
    /** Part of the grid: its share of the demand, and the most MW that can leave it or enter it. */
    public record Region(String name, double share, double exportLimit, double importLimit) {}

    public boolean endsADay(int period) {
        return period == periods.size() - 1
                || !periods.get(period + 1).day().equals(periods.get(period).day());
    }
}

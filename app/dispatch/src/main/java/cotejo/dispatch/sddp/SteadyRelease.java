package cotejo.dispatch.sddp;

import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rule that chooses among operations of equal cost: each reservoir keeps as near as it can to the highest steady power that its
 * water and the mean inflow would sustain for a year. Straying from that has a small price that rises with the distance, and that
 * enters no bound, water value or market price.
 */
final class SteadyRelease {
    /** In US$/MWh, at a distance of the plant's whole power. Cuts misjudge a water value by about as much, so less would leave firm energy to them. */
    static final double FOR_FIRM_ENERGY = 2;

    /** It settles exact ties only, so it never calls on a unit that least cost would leave idle. */
    static final double FOR_TIES = 0.02;

    private static final int STEPS = 16;

    private final Run run;
    private final int[] reservoirs;

    /** MW, by week and reservoir. */
    private final double[][] meanInflow;

    private final double[] hours;

    SteadyRelease(Run run, Weather weather) {
        this.run = run;
        this.reservoirs = WeekModel.holding(run.hydro(), Run.Holding.SEASON);
        this.hours = run.weeks().stream().mapToDouble(Run.Week::hours).toArray();
        this.meanInflow = IntStream.range(0, hours.length)
                .mapToObj(week -> IntStream.of(reservoirs)
                        .mapToDouble(plant -> IntStream.range(0, weather.learnt())
                                .mapToDouble(series -> weather.inflow(week, series)[plant])
                                .average()
                                .orElseThrow())
                        .toArray())
                .toArray(double[][]::new);
    }

    /** MW, by reservoir. {@code inflow} is this week's, by plant. */
    double[] aims(int week, double[] levels, double[] inflow) {
        double[] aims = new double[reservoirs.length];
        for (int index = 0; index < aims.length; index++) {
            int plant = reservoirs[index];
            double water = levels[index] - run.hydro().get(plant).least();
            double elapsed = 0;
            aims[index] = run.weeks().get(week).hydroPower().get(plant);
            for (int ahead = week; ahead < Math.min(hours.length, week + Stage.IN_A_YEAR); ahead++) {
                water += hours[ahead] * (ahead == week ? inflow[plant] : meanInflow[ahead][index]);
                elapsed += hours[ahead];
                aims[index] = Math.min(aims[index], Math.max(0, water) / elapsed);
            }
        }
        return aims;
    }

    /** Makes {@code distance} up of steps to either side, out to {@code span}, and returns their cost. */
    static Linear charge(MipBuilder builder, Linear distance, double span, double price) {
        List<Linear> moves = new ArrayList<>();
        List<Linear> costs = new ArrayList<>();
        for (int step = 1; step <= STEPS; step++) {
            for (int side : new int[] {1, -1}) {
                Linear move = builder.number(0, step == STEPS ? Double.POSITIVE_INFINITY : span / STEPS, 0);
                moves.add(move.times(side));
                costs.add(move.times(price * step / STEPS));
            }
        }
        builder.equal(distance, Linear.sum(moves));
        return Linear.sum(costs);
    }
}

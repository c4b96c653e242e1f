package cotejo.dispatch.model;

import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;

/** By how much a constraint is missed. It is nothing unless the strict model has no solution. */
record Slack(MipBuilder builder, boolean elastic) {
    /** US$ for each MWh missed: reserve is given up before demand, and demand before a line or a reservoir. */
    static final double RESERVE = 2e4;

    static final double DEMAND = 1e5;
    static final double PHYSICAL = 5e5;

    Linear of(double price, int period) {
        Linear missed = builder.number(0, elastic ? Double.POSITIVE_INFINITY : 0, period);
        builder.cost(missed.times(price));
        return missed;
    }

    Linear eitherWay(double price, int period) {
        return of(price, period).minus(of(price, period));
    }
}

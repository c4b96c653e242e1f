package cotejo.dispatch.model;

import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How high a plant can be, given its ramps and its nearest start and stop. The bounds say no more than the ramps do of a whole
 * schedule, but much more of a fractional one, which is what makes the relaxation tight. Powers are above the minimum.
 */
record Trajectory(MipBuilder builder, Slack slack, List<Period> periods, Plant plant, Commitment state) {
    /** {@code amount} is the part of the power from {@code low} to {@code high}; with reserve in it, only the last period before a stop binds. */
    void limit(Linear amount, int period, double low, double high, boolean withReserve) {
        Dynamics dynamics = plant.dynamics();
        Linear whole = state.on(period).times(high - low);
        DoubleUnaryOperator lost = reach -> high - Math.max(low, Math.min(high, reach));
        // An elastic model may break a ramp or a minimum time, on which these rest.
        long minutesUp = slack.elastic() ? 0 : dynamics.minutesUp();
        List<Linear> afterStarts = new ArrayList<>();
        double climbed = 0;
        for (int start = period;
                start >= 0 && (start == period || state.minutesBetween(start, period) < minutesUp);
                start--) {
            double cut = lost.applyAsDouble(onStarting(start) + climbed);
            if (cut <= 0) {
                break;
            }
            afterStarts.add(state.start(start).times(cut));
            climbed += dynamics.rampUp() * periods.get(start).hours();
        }
        List<Linear> beforeStops = new ArrayList<>();
        double fallen = 0;
        for (int stop = period + 1;
                stop < periods.size()
                        && !slack.elastic()
                        && (stop == period + 1 || (!withReserve && state.minutesBetween(period, stop) <= minutesUp));
                stop++) {
            double cut = lost.applyAsDouble(
                    withReserve ? dynamics.stopLimit() - minimum(period) : onStopping(stop) + fallen);
            if (cut <= 0) {
                break;
            }
            beforeStops.add(state.stop(stop).times(cut));
            fallen += dynamics.rampDown() * periods.get(stop).hours();
        }
        // A start and a stop share a bound only if they are too near to both happen.
        if (afterStarts.isEmpty()
                || beforeStops.isEmpty()
                || state.minutesBetween(period - afterStarts.size() + 1, period + beforeStops.size()) < minutesUp) {
            builder.atMost(amount.plus(Linear.sum(afterStarts)).plus(Linear.sum(beforeStops)), whole);
        } else {
            builder.atMost(amount.plus(Linear.sum(afterStarts)), whole);
            builder.atMost(amount.plus(Linear.sum(beforeStops)), whole);
        }
    }

    /** Between two periods, or from the initial state. */
    void ramp(int period, Linear before, Linear now, Linear reserve) {
        Dynamics dynamics = plant.dynamics();
        Dynamics.Initial initial = dynamics.initial();
        double rise = dynamics.rampUp() * periods.get(period).hours();
        double fall = dynamics.rampDown() * periods.get(period).hours();
        double highest = period == 0
                ? before.valueIn(new double[0])
                : plant.slots().get(period - 1).ceiling() - minimum(period - 1);
        Linear wasOn = period > 0 ? state.on(period - 1) : Linear.of(initial != null && initial.isOn() ? 1 : 0);
        if (rise < plant.slots().get(period).capacity() - minimum(period)) {
            builder.atMost(
                    now.plus(reserve).minus(before),
                    state.on(period).times(rise).minus(state.start(period).times(rise - onStarting(period))));
        }
        if (fall < highest || (period == 0 && onStopping(0) < highest)) {
            double most = Math.min(fall, highest);
            builder.atMost(
                    before.minus(now).minus(slack.of(Slack.PHYSICAL, period)),
                    wasOn.times(most).minus(state.stop(period).times(most - Math.min(most, onStopping(period)))));
        }
    }

    private double onStarting(int period) {
        return Math.min(
                plant.dynamics().startLimit() - minimum(period),
                plant.dynamics().rampUp() * periods.get(period).hours());
    }

    private double onStopping(int stop) {
        return Math.min(
                plant.dynamics().stopLimit() - minimum(Math.max(0, stop - 1)),
                plant.dynamics().rampDown() * periods.get(stop).hours());
    }

    private double minimum(int period) {
        return plant.slots().get(period).minimum();
    }
}

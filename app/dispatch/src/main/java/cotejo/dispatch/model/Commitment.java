package cotejo.dispatch.model;

import static java.util.Objects.requireNonNull;

import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** When a plant is on, starts and stops: the three-variable form with Rajan and Takriti's minimum times, in minutes. */
final class Commitment {
    private static final int INITIAL = -1;

    private final MipBuilder builder;
    private final Map<Integer, List<Linear>> rebatesByStop = new TreeMap<>();
    private final List<Period> periods;
    private final Dynamics dynamics;
    private final List<Linear> on = new ArrayList<>();
    private final List<Linear> starts = new ArrayList<>();
    private final List<Linear> stops = new ArrayList<>();

    Commitment(MipBuilder builder, Slack slack, List<Period> periods, Plant plant) {
        this.builder = builder;
        this.periods = periods;
        this.dynamics = plant.dynamics();
        boolean linked = !dynamics.equals(Dynamics.FREE);
        for (int period = 0; period < periods.size(); period++) {
            Slot slot = plant.slots().get(period);
            boolean able = slot.ceiling() > 0 && slot.ceiling() >= slot.minimum();
            boolean chosen =
                    linked || slot.minimum() > 0 || slot.cost().stretches().size() > 1;
            on.add(
                    !able
                            ? Linear.ZERO
                            : builder.integer(chosen && (slot.floor() == 0 || slack.elastic()) ? 0 : 1, 1, period));
        }
        Dynamics.Initial initial = dynamics.initial();
        for (int period = 0; period < periods.size(); period++) {
            Linear before = period > 0 ? on(period - 1) : initial == null ? on(0) : Linear.of(initial.isOn() ? 1 : 0);
            int most = linked && (period > 0 || initial != null) ? 1 : 0;
            starts.add(builder.integer(0, most, period));
            stops.add(builder.integer(0, most, period));
            if (linked) {
                builder.equal(on(period).minus(before), start(period).minus(stop(period)));
                // An outage stops a unit whatever its minimum time.
                Linear excuse =
                        slack.of(Slack.PHYSICAL * plant.slots().get(period).minimum() + Slack.PHYSICAL, period);
                builder.atMost(
                        within(starts, period, dynamics.minutesUp(), true),
                        on(period).plus(excuse));
                builder.atMost(
                        within(stops, period, dynamics.minutesDown(), false),
                        Linear.of(1).minus(on(period)));
                priceStart(period);
            }
        }
        rebatesByStop.forEach((period, rebates) ->
                builder.atMost(Linear.sum(rebates), period == INITIAL ? Linear.of(1) : stop(period)));
    }

    Linear on(int period) {
        return on.get(period);
    }

    Linear start(int period) {
        return starts.get(period);
    }

    Linear stop(int period) {
        return stops.get(period);
    }

    long minutesBetween(int earlier, int later) {
        return periods.get(later).start() - periods.get(earlier).start();
    }

    /** The changes of this period and of less than {@code minutes} before it, with the one that led to the initial state. */
    private Linear within(List<Linear> changes, int period, long minutes, boolean toOn) {
        List<Linear> recent = new ArrayList<>(List.of(changes.get(period)));
        for (int earlier = period - 1; earlier >= 0 && minutesBetween(earlier, period) < minutes; earlier--) {
            recent.add(changes.get(earlier));
        }
        Dynamics.Initial initial = dynamics.initial();
        if (initial != null && initial.isOn() == toOn && initial.minutes() + minutesBetween(0, period) < minutes) {
            recent.add(Linear.of(1));
        }
        return Linear.sum(recent);
    }

    /** A start costs the coldest, less a rebate if it is matched with a recent stop; a stop is matched once. */
    private void priceStart(int period) {
        List<Dynamics.StartCost> costs = dynamics.startCosts();
        if (costs.isEmpty()) {
            return;
        }
        double coldest = costs.get(costs.size() - 1).cost();
        builder.cost(start(period).times(coldest));
        List<Linear> rebates = new ArrayList<>();
        Dynamics.Initial initial = dynamics.initial();
        for (int earlier = initial != null && !initial.isOn() ? INITIAL : 0; earlier < period; earlier++) {
            long off = earlier == INITIAL
                    ? requireNonNull(initial).minutes() + minutesBetween(0, period)
                    : minutesBetween(earlier, period);
            double cost = costs.stream()
                    .takeWhile(each -> each.minutesOff() <= off)
                    .reduce(costs.get(0), (hotter, colder) -> colder)
                    .cost();
            if (off >= dynamics.minutesDown() && cost < coldest) {
                Linear rebate = builder.number(0, 1, period);
                builder.cost(rebate.times(cost - coldest));
                rebates.add(rebate);
                rebatesByStop
                        .computeIfAbsent(earlier, absent -> new ArrayList<>())
                        .add(rebate);
            }
        }
        if (!rebates.isEmpty()) {
            builder.atMost(Linear.sum(rebates), start(period));
        }
    }
}

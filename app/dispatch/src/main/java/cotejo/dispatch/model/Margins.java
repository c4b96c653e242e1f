package cotejo.dispatch.model;

import static java.util.stream.Collectors.groupingBy;

import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.RroBid;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.solver.Linear;
import cotejo.dispatch.solver.MipBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plant's RRO in one period (NCC-8 A.8.1.1.7 b). Units with the same offer are one variable, so that the solver does not try each in turn. */
final class Margins {
    /** With this much range, any totals can be shared among the units with none under the least margin. */
    private static final double RANGE_TO_POOL = 4 * RroBid.LEAST_MARGIN;

    private static final double NOISE = 1e-5;

    private final List<Pool> pools = new ArrayList<>();

    private record Pool(List<RroBid> bids, Linear up, Linear down, Linear regulating) {}

    Margins(MipBuilder builder, Period needs, int period, Slot slot, Linear on) {
        List<RroBid> bids = slot.bids().stream()
                .filter(bid -> bid.range() >= RroBid.LEAST_MARGIN && needs.rroUp() + needs.rroDown() > 0)
                .toList();
        bids.stream()
                .collect(groupingBy(
                        bid -> bid.range() < RANGE_TO_POOL ? List.of(bid) : List.of(bid.price(), bid.range()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> {
                    RroBid bid = alike.get(0);
                    Linear regulating = bids.size() == 1 ? on : builder.integer(0, alike.size(), period);
                    double most = Math.min(bid.range() * alike.size(), slot.capacity() - slot.minimum());
                    Pool pool = new Pool(
                            alike,
                            margin(builder, period, most, needs.rroUp()),
                            margin(builder, period, most, needs.rroDown()),
                            regulating);
                    builder.atMost(pool.up().plus(pool.down()), regulating.times(bid.range()));
                    if (bids.size() > 1) {
                        builder.atMost(regulating, on.times(alike.size()));
                    }
                    builder.cost(pool.up().plus(pool.down()).times(bid.price() / 2 * needs.hours()));
                    pools.add(pool);
                });
    }

    Linear up() {
        return total(Pool::up);
    }

    Linear down() {
        return total(Pool::down);
    }

    /** How many units regulate. */
    Linear regulating() {
        return total(Pool::regulating);
    }

    List<Setpoint.Margin> byUnit(double[] solution) {
        List<Setpoint.Margin> margins = new ArrayList<>();
        for (Pool pool : pools) {
            double up = pool.up().valueIn(solution);
            double down = pool.down().valueIn(solution);
            double range = pool.bids().get(0).range();
            int units = (int) Math.min(pool.bids().size(), Math.ceil((up + down) / range - NOISE));
            double[] lesser = share(Math.min(up, down), new double[units], range);
            double[] greater = share(Math.max(up, down), lesser, range);
            for (int unit = 0; unit < units; unit++) {
                margins.add(new Setpoint.Margin(
                        pool.bids().get(unit).unit(),
                        (up < down ? lesser : greater)[unit],
                        (up < down ? greater : lesser)[unit]));
            }
        }
        return margins;
    }

    /** As many units as can take the least margin do, and the rest goes by the room that each has left. */
    private static double[] share(double total, double[] taken, double range) {
        int units = (int) Math.min(taken.length, Math.floor(total / RroBid.LEAST_MARGIN + NOISE));
        IntToDoubleFunction room = unit -> range - taken[unit] - RroBid.LEAST_MARGIN;
        double allRoom =
                Math.max(NOISE, IntStream.range(0, units).mapToDouble(room).sum());
        return IntStream.range(0, taken.length)
                .mapToDouble(unit -> unit < units
                        ? RroBid.LEAST_MARGIN
                                + (total - units * RroBid.LEAST_MARGIN) * room.applyAsDouble(unit) / allRoom
                        : 0)
                .toArray();
    }

    private static Linear margin(MipBuilder builder, int period, double room, double need) {
        double most = Math.min(room, Math.max(need, RroBid.LEAST_MARGIN));
        if (need <= 0 || most < RroBid.LEAST_MARGIN) {
            return Linear.ZERO;
        }
        Linear margin = builder.number(0, most, period);
        Linear given = builder.integer(0, 1, period);
        builder.atMost(given.times(RroBid.LEAST_MARGIN), margin);
        builder.atMost(margin, given.times(most));
        return margin;
    }

    private Linear total(Function<Pool, Linear> part) {
        return Linear.sum(pools.stream().map(part).toList());
    }
}

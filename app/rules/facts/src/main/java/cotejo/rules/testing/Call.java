package cotejo.rules.testing;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Orders;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.InterruptionCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OrderReply;
import cotejo.rules.market.OrderType;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * NCC-2 2.4.10 b 1: an order to an idle unit that was declared available, and how it was met.
 *
 * @param offered the power that the unit had declared
 * @param decided when its result was plain
 */
record Call(Tested subject, Row order, Quantity offered, Quantity reached, LocalDateTime decided) {

    /** After the hour in which it is due, so that one whole hour at least shows the power reached. */
    private static final int HOURS_WATCHED = 2;

    /** Nothing if the order is no such call, or if nothing shows how it was met. {@code next} is when the following order is due. */
    static Optional<Call> of(Meter meter, Row order, LocalDateTime next, Supplier<Quantity> offer) {
        LocalDateTime issued = order.get(DispatchOrders.ISSUED);
        boolean start = Orders.isStart(order);
        // NCC-1 1.6.4.3 lets any order be refused for safety.
        if (order.get(DispatchOrders.CAUSE) != InterruptionCause.OWN
                || order.get(DispatchOrders.REPLY) == OrderReply.UNSAFE
                || !(start
                        || (order.get(DispatchOrders.TYPE) == OrderType.POWER
                                && order.figure(DispatchOrders.POWER).exceeds(0)
                                && meter.energy(MarketHour.containing(issued).plus(-1))
                                                .value()
                                        <= 0))) {
            return Optional.empty();
        }
        Quantity offered = offer.get();
        if (offered.value() == 0
                || (order.get(DispatchOrders.REPLY) == OrderReply.ABOVE_CAPACITY
                        && order.figure(DispatchOrders.POWER).exceeds(offered))) {
            return Optional.empty();
        }
        Quantity typed = order.figure(DispatchOrders.REACHED);
        MarketHour due = MarketHour.containing(order.find(DispatchOrders.MET).orElseGet(() -> Orders.due(order)));
        Optional<Call> call;
        if (typed.isKnown()) {
            call = Optional.of(
                    new Call(meter.subject(), order, offered, typed, due.plus(1).start()));
        } else {
            // With no time set, it has as long as it takes to start.
            MarketHour ready = order.find(DispatchOrders.DUE).isPresent()
                            || order.find(DispatchOrders.MET).isPresent()
                    ? due
                    : MarketHour.containing(
                            issued.plus(Tested.duration(meter.subject().declaredStart())));
            LocalDateTime end =
                    Collections.min(List.of(ready.plus(1 + HOURS_WATCHED).start(), next.truncatedTo(ChronoUnit.HOURS)));
            List<Quantity> hours = MarketHour.touching(due.start(), end).stream()
                    .map(meter::energy)
                    .toList();
            Optional<Quantity> best =
                    hours.stream().filter(Quantity::isKnown).max(Comparator.comparingDouble(Quantity::value));
            if (end.isAfter(ready.plus(1).start()) && hours.stream().allMatch(Quantity::isKnown)) {
                call = best.map(energy ->
                        new Call(meter.subject(), order, offered, energy.over(1).named(typed.term(), order), end));
            } else if (Orders.isAccepted(order)
                    || best.filter(energy -> energy.exceeds(0)).isPresent()) {
                call = Optional.empty();
            } else {
                call = Optional.of(new Call(
                        meter.subject(),
                        order,
                        offered,
                        Figure.of(0)
                                .named(typed.term(), order)
                                .because(Message.of("why.didNotStart"), order.fact(DispatchOrders.REPLY)),
                        due.plus(1).start()));
            }
        }
        // A unit that runs short of an order of power is judged by 2.4.11. An order that names no power is met by
        // synchronising.
        boolean measurable =
                start && (typed.isKnown() || order.find(DispatchOrders.POWER).isPresent());
        boolean synchronised = start && order.find(DispatchOrders.MET).isPresent();
        return call.filter(each -> measurable || !(synchronised || each.reached.exceeds(0)));
    }

    LocalDateTime time() {
        return order.get(DispatchOrders.ISSUED);
    }

    /** It reached neither the power asked for, nor half of its maximum, nor all that it had declared. */
    boolean failed() {
        return Stream.of(order.figure(DispatchOrders.POWER), offered)
                        .filter(Quantity::isKnown)
                        .allMatch(power -> power.exceeds(reached))
                && subject.maximum().times(AvailabilityTest.PASS_SHARE).exceeds(reached);
    }

    /** Only such a call counts towards a repeated breach (2.4.13). */
    boolean isForFullPower() {
        Quantity asked = order.figure(DispatchOrders.POWER);
        return asked.isKnown() && !offered.exceeds(asked);
    }

    boolean isUnderHalf() {
        return offered.times(AvailabilityTest.PASS_SHARE).exceeds(reached);
    }
}

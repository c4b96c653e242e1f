package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Orders;
import cotejo.rules.history.Runs;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.InterruptionCause;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OrderType;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.11: a unit that runs under 90 % of its orders for over three hours is derated to what it gave. */
record UnderOrders(Tested subject, List<Row> orders, Runs runs) {
    private static final double LEAST_SHARE = 0.9;
    private static final int TOLERATED_HOURS = 3;

    private record Ordered(MarketHour hour, Row order, Quantity given) {
        Quantity asked() {
            return order.figure(DispatchOrders.POWER);
        }

        boolean isShort() {
            return asked().times(LEAST_SHARE).exceeds(given);
        }

        boolean counts() {
            return isShort() && given.exceeds(0) && order.get(DispatchOrders.CAUSE) == InterruptionCause.OWN;
        }
    }

    /** {@code passes} are the ends of its passed tests, any of which ends a derating. */
    List<Imputed> find(NavigableSet<LocalDateTime> passes) {
        List<Ordered> hours = orderedHours();
        List<Imputed> found = new ArrayList<>();
        int first = 0;
        while (first < hours.size()) {
            int end = first;
            while (end < hours.size()
                    && hours.get(end).counts()
                    && hours.get(end).hour().equals(hours.get(first).hour().plus(end - first))) {
                end++;
            }
            if (end - first <= TOLERATED_HOURS) {
                first = Math.max(end, first + 1);
                continue;
            }
            List<Ordered> run = hours.subList(first, end);
            Quantity power = Figure.sum(run, Ordered::given)
                    .over(run.size())
                    .as(Outages.POWER_LEFT.term(), Rule.UNDER_ORDERS.clause(), subject.code());
            Optional<LocalDateTime> until = Stream.concat(
                            hours.stream()
                                    .skip(end)
                                    .filter(later -> later.given().isKnown()
                                            && !later.isShort()
                                            && later.asked().times(LEAST_SHARE).exceeds(power))
                                    .map(later -> later.hour().start())
                                    .limit(1),
                            Stream.ofNullable(
                                    passes.higher(run.get(run.size() - 1).hour().start())))
                    .min(Comparator.naturalOrder());
            subject.units().forEach(unit -> found.add(derating(unit, run, power, until.orElse(null))));
            first = (int) hours.stream()
                    .filter(each -> until.map(each.hour().start()::isBefore).orElse(true))
                    .count();
        }
        return found;
    }

    private Imputed derating(Unit unit, List<Ordered> run, Quantity power, @Nullable LocalDateTime until) {
        return new Imputed(
                unit.code(),
                ImputedCause.UNDER_ORDERS,
                run.get(0).hour().start(),
                until,
                subject.units().size() == 1
                        ? power
                        : power.times(unit.figure(Units.MAXIMUM_POWER))
                                .over(subject.maximum())
                                .named(power.term(), unit.code()),
                Imputed.grounds(
                        unit.code(),
                        ImputedCause.UNDER_ORDERS,
                        Rule.UNDER_ORDERS,
                        Message.of("why.underOrders").with("hours", run.size()),
                        List.of(run.get(0).asked(), power)),
                null);
    }

    /** The whole hours under one order. An order lapses with its day, lest a log with gaps leave it standing for weeks. */
    private List<Ordered> orderedHours() {
        List<Row> accepted = orders.stream().filter(Orders::isAccepted).toList();
        List<Ordered> hours = new ArrayList<>();
        for (int index = 0; index < accepted.size(); index++) {
            Row order = accepted.get(index);
            LocalDateTime from = Orders.due(order);
            LocalDateTime midnight = from.toLocalDate().plusDays(1).atStartOfDay();
            LocalDateTime next = index + 1 < accepted.size() ? Orders.due(accepted.get(index + 1)) : midnight;
            LocalDateTime until = next.isBefore(midnight) ? next : midnight;
            if (order.find(DispatchOrders.POWER).isPresent()
                    && order.get(DispatchOrders.TYPE) != OrderType.DISCONNECT) {
                MarketHour.touching(from, until).stream()
                        .filter(hour -> hour.minutesWithin(from, until) == 60)
                        .forEach(hour -> hours.add(new Ordered(hour, order, runs.energy(hour))));
            }
        }
        return hours;
    }
}

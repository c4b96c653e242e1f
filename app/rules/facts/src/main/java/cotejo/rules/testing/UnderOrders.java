package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.Orders;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.InterruptionCause;
import cotejo.rules.inputs.Outages;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OrderReply;
import cotejo.rules.market.OrderType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.4.11: a unit that runs under 90 % of its orders for over three hours is derated to what it gave. */
final class UnderOrders {
    private static final double LEAST_SHARE = 0.9;
    private static final int TOLERATED_HOURS = 3;

    /** A longer silence is taken for a gap in the log, which must not leave an order standing for weeks. */
    private static final int DAYS_BETWEEN_ORDERS = 7;

    private final Meter meter;
    private final List<Ordered> hours;
    private final List<Level> levels = new ArrayList<>();

    private record Ordered(MarketHour hour, Quantity asked, Quantity given, boolean ownCause) {
        boolean isShort() {
            return given.isBelow(asked.value() * LEAST_SHARE);
        }

        boolean counts() {
            return isShort() && given.exceeds(0) && ownCause;
        }
    }

    /** The part of one hour during which one order stands. */
    private record Part(Row order, double minutes) {}

    /** Over three hours running at about one power. */
    private record Level(List<Ordered> run, Quantity power) {
        LocalDateTime from() {
            return run.get(0).hour().start();
        }

        LocalDateTime until() {
            return from().plusHours(run.size());
        }
    }

    /** {@code offered} gives the power declared at a time: nobody is blamed for an order above it. */
    UnderOrders(Meter meter, List<Row> orders, Function<LocalDateTime, Quantity> offered) {
        this.meter = meter;
        this.hours = orderedHours(orders, offered);
        int first = 0;
        while (first < hours.size()) {
            int end = first;
            while (end < hours.size()
                    && hours.get(end).counts()
                    && hours.get(end).hour().equals(hours.get(first).hour().plus(end - first))) {
                end++;
            }
            if (end - first > TOLERATED_HOURS) {
                cut(hours.subList(first, end));
            }
            first = Math.max(end, first + 1);
        }
    }

    /** Of one of its units. {@code passes} are the ends of that unit's passed tests, any of which ends a derating. */
    List<Imputed> find(UnitCode unit, NavigableSet<LocalDateTime> passes) {
        List<Imputed> found = new ArrayList<>();
        for (Level level : levels) {
            Quantity power = meter.partOf(unit, level.power());
            if (found.stream()
                    .noneMatch(earlier -> earlier.holdsAt(level.from())
                            && !requireNonNull(earlier.powerLeft()).exceeds(power))) {
                found.add(new Imputed(
                        unit,
                        ImputedCause.UNDER_ORDERS,
                        level.from(),
                        end(level, passes).orElse(null),
                        power,
                        Imputed.grounds(
                                unit,
                                ImputedCause.UNDER_ORDERS,
                                Rule.UNDER_ORDERS,
                                Message.of("why.underOrders")
                                        .with("hours", level.run().size()),
                                List.of(level.run().get(0).asked(), level.power())),
                        null,
                        level.from().plusHours(TOLERATED_HOURS + 1)));
            }
        }
        return found;
    }

    /** It meets an order that this power would fail, gives what it was short of, settles at a higher power, or passes a test. */
    private Optional<LocalDateTime> end(Level level, NavigableSet<LocalDateTime> passes) {
        Optional<LocalDateTime> end = Stream.of(
                        hours.stream()
                                .filter(later -> !later.hour().start().isBefore(level.until())
                                        && later.given().isKnown()
                                        && !later.isShort()
                                        && level.power().isBelow(later.asked().value() * LEAST_SHARE))
                                .findFirst()
                                .map(later -> later.hour().start()),
                        levels.stream()
                                .filter(later -> later.from().isAfter(level.from())
                                        && later.power().exceeds(level.power()))
                                .findFirst()
                                .map(Level::from),
                        Optional.ofNullable(passes.higher(level.until().minusHours(1))))
                .flatMap(Optional::stream)
                .min(Comparator.naturalOrder());
        double owed = LEAST_SHARE
                * level.run().stream()
                        .mapToDouble(each -> each.asked().value())
                        .max()
                        .orElseThrow();
        return meter.hours(level.until(), end.orElse(LocalDateTime.MAX))
                .filter(hour ->
                        meter.energy(hour).isKnown() && !meter.energy(hour).isBelow(owed))
                .findFirst()
                .map(MarketHour::start)
                .or(() -> end);
    }

    /** A new level begins where the next four hours all lie over a tenth to one side of the mean so far. */
    private void cut(List<Ordered> run) {
        int length = TOLERATED_HOURS + 1;
        int first = 0;
        for (int index = length; index + length <= run.size(); index++) {
            double mean = run.subList(first, index).stream()
                    .mapToDouble(each -> each.given().value())
                    .average()
                    .orElseThrow();
            List<Ordered> next = run.subList(index, index + length);
            if (index - first >= length
                    && (next.stream().allMatch(each -> each.given().isBelow(mean * LEAST_SHARE))
                            || next.stream().allMatch(each -> each.given().exceeds(mean / LEAST_SHARE)))) {
                addLevel(run.subList(first, index));
                first = index;
            }
        }
        addLevel(run.subList(first, run.size()));
    }

    private void addLevel(List<Ordered> run) {
        levels.add(new Level(
                run,
                Figure.sum(run, Ordered::given)
                        .over(run.size())
                        .as(
                                Outages.POWER_LEFT.term(),
                                Rule.UNDER_ORDERS.clause(),
                                meter.subject().code())));
    }

    /** The hours that are wholly under orders of power. To refuse one, but for safety, does not lift it. */
    private List<Ordered> orderedHours(List<Row> all, Function<LocalDateTime, Quantity> offered) {
        List<Row> orders = all.stream()
                .filter(order -> Orders.isAccepted(order)
                        || (order.get(DispatchOrders.TYPE) == OrderType.POWER
                                && order.get(DispatchOrders.REPLY) != OrderReply.UNSAFE))
                .toList();
        SortedMap<MarketHour, List<Part>> parts = new TreeMap<>();
        for (int index = 0; index < orders.size(); index++) {
            Row order = orders.get(index);
            if (order.find(DispatchOrders.POWER).isPresent()
                    && order.get(DispatchOrders.TYPE) != OrderType.DISCONNECT) {
                LocalDateTime from = Orders.due(order);
                LocalDateTime until =
                        lapse(from, index + 1 < orders.size() ? Orders.due(orders.get(index + 1)) : LocalDateTime.MAX);
                MarketHour.touching(from, until)
                        .forEach(hour -> parts.computeIfAbsent(hour, absent -> new ArrayList<>())
                                .add(new Part(order, hour.minutesWithin(from, until))));
            }
        }
        List<Ordered> ordered = new ArrayList<>();
        parts.forEach((hour, standing) -> {
            if (!Decimals.exceeds(
                    60, standing.stream().mapToDouble(Part::minutes).sum())) {
                ordered.add(ordered(hour, standing, offered));
            }
        });
        return ordered;
    }

    private Ordered ordered(MarketHour hour, List<Part> parts, Function<LocalDateTime, Quantity> offered) {
        Term term = DispatchOrders.POWER.term();
        Quantity asked = parts.size() == 1
                ? parts.get(0).order().figure(DispatchOrders.POWER)
                : Figure.sum(
                                parts,
                                part -> part.order()
                                        .figure(DispatchOrders.POWER)
                                        .times(part.minutes())
                                        .over(60)
                                        .named(term, part.order()))
                        .named(term, meter.subject().code(), hour);
        Ordered plain = new Ordered(
                hour,
                asked,
                meter.energy(hour),
                parts.stream().allMatch(part -> part.order().get(DispatchOrders.CAUSE) == InterruptionCause.OWN));
        if (!plain.counts()) {
            return plain;
        }
        // Within a tenth of what it had declared, the shortfall is already on record.
        Quantity offer = offered.apply(hour.start());
        return offer.isKnown() && !plain.given().isBelow(offer.value() * LEAST_SHARE)
                ? new Ordered(hour, asked, plain.given(), false)
                : plain;
    }

    /** An order stands until the next. Past its own day it needs the unit on line, and with no next in sight it has one day more. */
    private LocalDateTime lapse(LocalDateTime from, LocalDateTime next) {
        LocalDateTime midnight = from.toLocalDate().plusDays(1).atStartOfDay();
        LocalDateTime limit = next.isAfter(from.plusDays(DAYS_BETWEEN_ORDERS)) ? midnight.plusDays(1) : next;
        return MarketHour.touching(midnight, limit).stream()
                .filter(hour -> !meter.energy(hour).exceeds(0))
                .findFirst()
                .map(MarketHour::start)
                .orElse(limit);
    }
}

package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.history.Orders;
import cotejo.rules.history.RecordedOutages;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.4.8 and 2.4.11: the available power that passed tests and dispatch orders register for each unit. */
final class RegisteredPower {
    private final Market market;
    private final RunHistory history;
    private final DeclaredPower declared;
    private final RecordedOutages outages;
    private final Map<UnitCode, List<UnderOrders>> ordered = new HashMap<>();
    private final Map<UnitCode, List<AvailabilityTest.Share>> passes = new HashMap<>();

    RegisteredPower(Market market, RunHistory history, RecordedOutages outages, Orders orders) {
        this.market = market;
        this.history = history;
        this.declared = new DeclaredPower(market);
        this.outages = outages;
        for (UnitCode code : orders.units()) {
            Tested subject =
                    new Tested(market, code, Orders.due(orders.of(code).get(0)).toLocalDate());
            UnderOrders rule = new UnderOrders(
                    new Meter(history, subject),
                    orders.of(code),
                    time -> offered(new Tested(market, code, time.toLocalDate()), time));
            subject.units()
                    .forEach(unit -> ordered.computeIfAbsent(unit.code(), absent -> new ArrayList<>())
                            .add(rule));
        }
    }

    /** In the order of their times. */
    void take(AvailabilityTest test) {
        if (test.result() == TestResult.PASSED) {
            test.shares()
                    .forEach(share -> passes.computeIfAbsent(share.unit(), absent -> new ArrayList<>())
                            .add(share));
        }
    }

    /** What its owner had declared at a time, net of the outages on record. */
    Quantity offered(Tested subject, LocalDateTime time) {
        return least(
                subject,
                unit -> outages.of(unit).stream()
                        .filter(event -> event.covers(time) && !event.isProgrammed())
                        .map(UnitEvent::power));
    }

    /** "Declarada o registrada vigente". An outage does not count, since a unit is tested to come out of one. */
    Quantity inForce(Tested subject, LocalDateTime time) {
        return least(
                subject,
                unit -> Stream.concat(
                        outages.of(unit).stream()
                                .filter(event -> event.covers(time) && !event.isProgrammed() && !event.isWhole())
                                .map(UnitEvent::power),
                        deratings(unit).stream()
                                .filter(each -> each.holdsAt(time))
                                .map(each -> requireNonNull(each.powerLeft()))));
    }

    List<Imputed> deratings(UnitCode unit) {
        List<AvailabilityTest.Share> own = passes.getOrDefault(unit, List.of());
        NavigableSet<LocalDateTime> ends =
                own.stream().map(share -> share.test().until()).collect(toCollection(TreeSet::new));
        List<Imputed> found = new ArrayList<>();
        for (AvailabilityTest.Share share : own) {
            AvailabilityTest test = share.test();
            Unit tested = market.fleet().on(unit, test.subject().day());
            // A hydro unit may have declared less for lack of water, which annex 2.1 leaves out.
            boolean shown = test.declared().exceeds(test.mean())
                    || found.stream().anyMatch(earlier -> earlier.holdsAt(test.notice()))
                    || (test.row().find(AvailabilityTests.DECLARED).isPresent() && !tested.is(Technology.HYDRO));
            if (shown && tested.figure(Units.MAXIMUM_POWER).exceeds(share.power())) {
                found.add(new Imputed(
                        unit,
                        ImputedCause.TESTED_LOWER,
                        test.until(),
                        end(tested, share, ends).orElse(null),
                        share.power(),
                        Imputed.grounds(
                                unit,
                                ImputedCause.TESTED_LOWER,
                                Rule.TEST_RESULT,
                                Message.of("why.testedLower"),
                                List.of(share.power())),
                        null));
            }
        }
        ordered.getOrDefault(unit, List.of()).forEach(rule -> found.addAll(rule.find(unit, ends)));
        return found;
    }

    /** The next passed test, a declaration of more, or an hour at its maximum power. */
    private Optional<LocalDateTime> end(Unit unit, AvailabilityTest.Share share, NavigableSet<LocalDateTime> passed) {
        LocalDateTime from = share.test().until();
        Optional<LocalDateTime> end = Stream.concat(
                        Stream.ofNullable(passed.higher(from)),
                        declared.renewals(unit).tailSet(from.toLocalDate(), false).stream()
                                .filter(day -> declared.on(unit, day).exceeds(share.power()))
                                .limit(1)
                                .map(LocalDate::atStartOfDay))
                .min(Comparator.naturalOrder());
        return Stream.of(unit.code(), share.test().subject().code())
                .distinct()
                .map(code -> new Meter(history, new Tested(market, code, from.toLocalDate())))
                .flatMap(meter -> {
                    double maximum = meter.subject().maximum().value();
                    return meter
                            .hours(from, end.orElse(LocalDateTime.MAX))
                            .filter(hour -> meter.energy(hour).isKnown()
                                    && !meter.energy(hour).isBelow(maximum))
                            .findFirst()
                            .stream();
                })
                .map(MarketHour::start)
                .min(Comparator.naturalOrder())
                .or(() -> end);
    }

    private Quantity least(Tested subject, Function<UnitCode, Stream<Quantity>> limits) {
        Term term = AvailablePower.POWER.term();
        List<Quantity> powers = subject.units().stream()
                .map(unit -> limits.apply(unit.code())
                        .filter(Quantity::isKnown)
                        .reduce(
                                declared.on(unit, subject.day()),
                                (one, other) -> one.min(other).as(term, Rule.UNIT_STATE.clause(), unit.code())))
                .toList();
        return powers.size() == 1 ? powers.get(0) : Figure.sum(powers).named(term, subject.code());
    }
}

package cotejo.rules.pradis;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.history.Orders;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.TestResult;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** NCC-2 2.4 b: the starts asked of a unit, by an order or by a test. */
final class Starts {
    private static final int COUNTED = 10;

    private final Orders orders;
    private final Map<UnitCode, List<AvailabilityTest>> tests;

    record Start(LocalDateTime time, boolean failed, Step evidence) {}

    Starts(Market market, FirmYear firm) {
        this.orders = new Orders(market.snapshot());
        this.tests = testsOf(market, firm).stream()
                .collect(Collectors.groupingBy(test -> test.subject().code()));
    }

    /** Every test of the case, whatever its year. */
    static List<AvailabilityTest> testsOf(Market market, FirmYear firm) {
        return market.snapshot().rows(AvailabilityTests.SHEET).stream()
                .map(row -> Span.SeasonalYear.containing(
                        row.get(AvailabilityTests.NOTICE).toLocalDate()))
                .distinct()
                .flatMap(year -> firm.tests().testsIn(year).stream())
                .toList();
    }

    /** A start that a test and an order both record, or the unit and its plant, is one. */
    Quantity failed(Unit unit, LocalDate week) {
        List<UnitCode> codes = Stream.of(unit.code(), unit.plant()).distinct().toList();
        NavigableMap<LocalDateTime, Start> ordered = new TreeMap<>();
        codes.forEach(code -> orders.of(code).stream()
                .filter(Orders::isStart)
                .map(Starts::ordered)
                .forEach(start -> ordered.putIfAbsent(start.time(), start)));
        SortedMap<LocalDateTime, AvailabilityTest> own = new TreeMap<>();
        codes.forEach(
                code -> tests.getOrDefault(code, List.of()).forEach(test -> own.putIfAbsent(test.notice(), test)));
        List<Start> tested = new ArrayList<>();
        for (AvailabilityTest test : own.values()) {
            Optional<Start> order = orderOf(test, ordered);
            order.ifPresent(start -> ordered.remove(start.time()));
            tested(test, order).ifPresent(tested::add);
        }
        return failedOfLast(unit.code(), week, Stream.concat(ordered.values().stream(), tested.stream()));
    }

    static Quantity failedOfLast(UnitCode unit, LocalDate week, Stream<Start> starts) {
        List<Start> last = starts.filter(start -> start.time().isBefore(week.atStartOfDay()))
                .sorted(Comparator.comparing(Start::time).reversed())
                .limit(COUNTED)
                .toList();
        List<Step> failed =
                last.stream().filter(Start::failed).map(Start::evidence).toList();
        return Figure.of(failed.size())
                .as(PradisCriteria.FAILED_STARTS.term(), Rule.PRADIS_HISTORY.clause(), unit, week)
                .because(Message.of("why.ofLastStarts").with("count", last.size()), failed);
    }

    static Start ordered(Row order) {
        return new Start(
                order.get(DispatchOrders.ISSUED),
                !Orders.isAccepted(order) || order.find(DispatchOrders.REACHED).equals(Optional.of(0.0)),
                order.fact(DispatchOrders.ISSUED));
    }

    /** The first from its notice to its end, else one logged in the hour before. */
    private static Optional<Start> orderOf(AvailabilityTest test, NavigableMap<LocalDateTime, Start> ordered) {
        return Stream.concat(
                        ordered.tailMap(test.notice(), true).values().stream()
                                .limit(1)
                                .filter(start -> start.time().isBefore(test.until())),
                        ordered
                                .subMap(test.notice().minusHours(1), true, test.notice(), false)
                                .descendingMap()
                                .values()
                                .stream())
                .findFirst();
    }

    /** The meter says whether it started, and its order only where the meter does not. A test called off for want of water asked for nothing. */
    private static Optional<Start> tested(AvailabilityTest test, Optional<Start> order) {
        Fact started = test.row().fact(AvailabilityTests.STARTED);
        if (test.readings().stream().anyMatch(reading -> reading.get(TestReadings.ACTIVE) > 0)
                && test.row().get(AvailabilityTests.STARTED)) {
            return Optional.of(new Start(test.notice(), false, started));
        } else if (test.result() == TestResult.VOID) {
            return order;
        } else if (!test.row().get(AvailabilityTests.STARTED)) {
            return Optional.of(new Start(test.notice(), true, started));
        } else if (test.result() == TestResult.FAILED && !test.readings().isEmpty()) {
            return Optional.of(new Start(test.notice(), true, test.verdict()));
        }
        return order.or(() -> Optional.of(new Start(test.notice(), false, started)));
    }
}

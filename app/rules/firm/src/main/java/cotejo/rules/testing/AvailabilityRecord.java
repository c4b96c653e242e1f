package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Orders;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.Span;
import cotejo.rules.market.TestReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-2 2.4: every availability test of a case, and the time that tests and orders count against each unit. */
public final class AvailabilityRecord {
    private static final String TABLE = AvailabilityTest.TABLE.name();
    private static final FindingKind UNDECIDED =
            new FindingKind("prueba_disponibilidad_sin_resultado", Severity.MEDIUM, TABLE);
    private static final FindingKind SHORT_NOTICE = new FindingKind("prueba_aviso_corto", Severity.MEDIUM, TABLE);
    private static final FindingKind LATE_READINGS = new FindingKind("prueba_lecturas_tardias", Severity.NOTICE, TABLE);
    private static final FindingKind DERATED =
            new FindingKind("degradacion_imputada", Severity.MEDIUM, Imputed.TABLE.name());
    private static final FindingKind UNTESTED_RETURN = new FindingKind("regreso_sin_prueba", Severity.MEDIUM, TABLE);
    private static final int DAYS_FOR_READINGS = 2;
    private static final int LONG_OUTAGE_DAYS = 3;
    private static final int RECENT_CALL_DAYS = 30;

    private final Market market;
    private final RunHistory history;
    private final Findings findings = new Findings();
    private final List<AvailabilityTest> tests;
    private final List<Imputed> imputed = new ArrayList<>();

    public AvailabilityRecord(Market market) {
        this.market = market;
        this.history = new RunHistory(market);
        Map<UnitCode, List<Row>> readings = TestReadings.byUnit(market.snapshot());
        this.tests = market.snapshot().rows(AvailabilityTests.SHEET).stream()
                .map(row -> new AvailabilityJudge(market, row, readings.getOrDefault(row.get(Units.UNIT), List.of()))
                        .judge())
                .toList();
        Orders orders = new Orders(market.snapshot());
        Stream.concat(tests.stream().map(test -> test.subject().code()), orders.units().stream())
                .distinct()
                .sorted()
                .forEach(code -> follow(code, orders.of(code)));
        imputed.sort(Comparator.comparing(Imputed::unit).thenComparing(Imputed::from));
    }

    /** Those whose notice falls in the period. */
    public List<AvailabilityTest> testsIn(Span span) {
        return tests.stream()
                .filter(test -> span.contains(test.subject().day()))
                .toList();
    }

    public List<Imputed> imputed() {
        return Collections.unmodifiableList(imputed);
    }

    public RunHistory history() {
        return history;
    }

    public List<Finding> findingsIn(Span span) {
        return Stream.concat(
                        findings.list().stream().filter(finding -> span.contains(requireNonNull(finding.day()))),
                        untestedReturns(span))
                .toList();
    }

    private void follow(UnitCode code, List<Row> orders) {
        List<AvailabilityTest> own = tests.stream()
                .filter(test -> test.subject().code().equals(code))
                .toList();
        Standing standing = new Standing(history, findings);
        Deque<Row> calls = orders.stream()
                .filter(order -> Orders.isStart(order)
                        && order.find(DispatchOrders.REACHED).isPresent())
                .collect(toCollection(ArrayDeque::new));
        Consumer<LocalDateTime> takeCallsBefore = time -> {
            while (!calls.isEmpty()
                    && calls.getFirst().get(DispatchOrders.ISSUED).isBefore(time)) {
                Row call = calls.removeFirst();
                standing.takeCall(
                        new Tested(market, code, call.get(DispatchOrders.ISSUED).toLocalDate()), call);
            }
        };
        for (AvailabilityTest test : own) {
            takeCallsBefore.accept(test.notice());
            standing.take(test);
            check(test);
            slowStart(test);
            testedLower(test, own);
        }
        takeCallsBefore.accept(LocalDateTime.MAX);
        imputed.addAll(standing.finish());
        if (!orders.isEmpty()) {
            new UnderOrders(
                            new Tested(market, code, Orders.due(orders.get(0)).toLocalDate()),
                            orders,
                            history.own(code))
                    .find(own.stream()
                            .filter(test -> test.result() == TestResult.PASSED)
                            .map(AvailabilityTest::until)
                            .collect(toCollection(TreeSet::new)))
                    .forEach(this::derate);
        }
    }

    private void check(AvailabilityTest test) {
        Row row = test.row();
        Function<FindingKind, Finding> about = kind -> kind.about(
                        test.subject().code(),
                        (kind.equals(UNDECIDED) ? Rule.TEST_READINGS : Rule.TEST_NOTICE).clause())
                .on(test.subject().day());
        if (test.result() == TestResult.VOID || test.result() == TestResult.UNKNOWN) {
            findings.add(about.apply(UNDECIDED)
                    .with("result", test.result())
                    .with("cause", test.verdict().reason())
                    .at(test.verdict()));
        }
        Quantity notice = test.subject().notice();
        if (notice.isKnown()
                && row.get(AvailabilityTests.REASON) == TestReason.DRAWN
                && test.start().isBefore(test.notice().plus(Tested.duration(notice)))) {
            findings.add(about.apply(SHORT_NOTICE).with("hours", notice.value()).at(row.fact(AvailabilityTests.START)));
        }
        LocalDate due = new WorkingDays(market.snapshot()).after(test.until().toLocalDate(), DAYS_FOR_READINGS);
        if (row.find(AvailabilityTests.DATA_HANDED_IN).filter(due::isBefore).isPresent()) {
            findings.add(about.apply(LATE_READINGS).with("due", due).at(row.fact(AvailabilityTests.DATA_HANDED_IN)));
        }
    }

    /** NCC-2 2.4.5. */
    private void slowStart(AvailabilityTest test) {
        Tested subject = test.subject();
        Quantity allowed = subject.hasAcceptedReport() ? subject.declaredStart() : subject.startLimit();
        LocalDateTime limit = test.notice().plusHours(1).plus(Tested.duration(allowed));
        if (allowed.isKnown() && test.start().isAfter(limit)) {
            subject.units()
                    .forEach(unit -> imputed.add(new Imputed(
                            unit.code(),
                            ImputedCause.SLOW_START,
                            limit,
                            test.start(),
                            null,
                            Imputed.grounds(
                                    unit.code(),
                                    ImputedCause.SLOW_START,
                                    Rule.TEST_NOTICE,
                                    Message.of("why.slowStart"),
                                    List.of(
                                            test.row().fact(AvailabilityTests.NOTICE),
                                            allowed,
                                            test.row().fact(AvailabilityTests.START))),
                            null)));
        }
    }

    /** A result under the declaration is the available power until the next test or the next declaration. */
    private void testedLower(AvailabilityTest test, List<AvailabilityTest> own) {
        if (test.result() != TestResult.PASSED || !test.declared().exceeds(test.mean())) {
            return;
        }
        for (AvailabilityTest.Share share : test.shares()) {
            LocalDateTime until = Stream.concat(
                            own.stream()
                                    .filter(next -> next.available().isKnown())
                                    .map(AvailabilityTest::until),
                            market.snapshot().rows(AvailablePower.SHEET).stream()
                                    .filter(row -> row.get(Units.UNIT).equals(share.unit()))
                                    .flatMap(row -> row.find(Common.FROM).stream())
                                    .map(LocalDate::atStartOfDay))
                    .filter(test.until()::isBefore)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
            derate(new Imputed(
                    share.unit(),
                    ImputedCause.TESTED_LOWER,
                    test.until(),
                    until,
                    share.power(),
                    Imputed.grounds(
                            share.unit(),
                            ImputedCause.TESTED_LOWER,
                            Rule.TEST_RESULT,
                            Message.of("why.testedLower"),
                            List.of(share.power())),
                    null));
        }
    }

    private void derate(Imputed derating) {
        imputed.add(derating);
        findings.add(DERATED.about(derating.unit(), derating.grounds().clause().orElseThrow())
                .on(derating.from().toLocalDate())
                .with("cause", derating.cause())
                .with(
                        "power",
                        Numerals.fixed(requireNonNull(derating.powerLeft()).value(), 3))
                .with("since", derating.from())
                .at(derating.grounds()));
    }

    /** NCC-2 2.4.10 b 2. Only a case that holds tests can show that one is lacking. */
    private Stream<Finding> untestedReturns(Span span) {
        return market.snapshot().rows(Outages.SHEET).stream()
                .filter(outage -> !tests.isEmpty() && outage.get(Outages.TYPE) == OutageType.FORCED)
                .filter(outage -> outage.find(Common.END)
                        .filter(end -> span.contains(end.toLocalDate())
                                && end.isAfter(outage.get(Common.START).plusDays(LONG_OUTAGE_DAYS)))
                        .isPresent())
                .filter(outage -> wasIdleBefore(outage) && !isTestedOnReturn(outage))
                .map(outage -> UNTESTED_RETURN
                        .about(outage.get(Units.UNIT), Rule.CALLED_SHORT.clause())
                        .on(outage.get(Common.END).toLocalDate())
                        .with("since", outage.get(Common.START))
                        .at(outage.fact(Common.END)));
    }

    private boolean wasIdleBefore(Row outage) {
        LocalDateTime start = outage.get(Common.START);
        return history.of(outage.get(Units.UNIT), start.toLocalDate())
                .lastBefore(start, true)
                .start()
                .isBefore(start.minusDays(RECENT_CALL_DAYS));
    }

    private boolean isTestedOnReturn(Row outage) {
        return tests.stream()
                .anyMatch(test -> test.result() == TestResult.PASSED
                        && test.subject().units().stream()
                                .anyMatch(unit -> unit.code().equals(outage.get(Units.UNIT)))
                        && test.notice().isAfter(outage.get(Common.START))
                        && !test.subject().day().isAfter(outage.get(Common.END).toLocalDate()));
    }
}

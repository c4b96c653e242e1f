package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Quantity;
import cotejo.rules.history.Orders;
import cotejo.rules.history.RecordedOutages;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Unit;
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
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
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
    private final RecordedOutages outages;
    private final Findings findings = new Findings();
    private final List<AvailabilityTest> tests;
    private final List<Imputed> imputed = new ArrayList<>();

    public AvailabilityRecord(Market market) {
        this.market = market;
        this.history = new RunHistory(market);
        Map<UnitCode, List<Row>> readings = TestReadings.byUnit(market.snapshot());
        this.outages = new RecordedOutages(market, history);
        Orders orders = new Orders(market.snapshot());
        RegisteredPower registered = new RegisteredPower(market, history, outages, orders);
        List<AvailabilityTest> judged = new ArrayList<>();
        // Each is held to the power that those before it left.
        for (Row row : market.snapshot().rows(AvailabilityTests.SHEET).stream()
                .sorted(Comparator.comparing(each -> each.get(AvailabilityTests.NOTICE)))
                .toList()) {
            AvailabilityTest test = new AvailabilityJudge(
                            market, row, readings.getOrDefault(row.get(Units.UNIT), List.of()), registered::inForce)
                    .judge();
            registered.take(test);
            judged.add(test);
        }
        this.tests = judged.stream()
                .sorted(Comparator.comparing(test -> test.subject().code()))
                .toList();
        follow(orders, registered);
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

    /** The outages on record, against which the tests and the orders were judged. */
    public RecordedOutages outages() {
        return outages;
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

    /** Unit by unit, since a plant may fail as a whole and come back in parts. */
    private void follow(Orders orders, RegisteredPower registered) {
        record Turn(LocalDateTime time, Consumer<TestsAndCalls> step) {}
        SortedMap<UnitCode, List<Turn>> turns = new TreeMap<>();
        Function<Unit, List<Turn>> of = unit -> turns.computeIfAbsent(unit.code(), absent -> new ArrayList<>());
        for (AvailabilityTest test : tests) {
            test.subject()
                    .units()
                    .forEach(unit -> of.apply(unit).add(new Turn(test.notice(), standing -> standing.take(test))));
            check(test);
            slowStart(test);
        }
        for (UnitCode code : orders.units()) {
            List<Row> own = orders.of(code);
            for (int index = 0; index < own.size(); index++) {
                LocalDateTime time = own.get(index).get(DispatchOrders.ISSUED);
                Tested subject = new Tested(market, code, time.toLocalDate());
                Optional<Call> call = isUnderTest(subject, time)
                        ? Optional.empty()
                        : Call.of(
                                new Meter(history, subject),
                                own.get(index),
                                index + 1 < own.size() ? Orders.due(own.get(index + 1)) : LocalDateTime.MAX,
                                () -> registered.offered(subject, time));
                for (Unit unit : subject.units()) {
                    List<Turn> its = of.apply(unit);
                    call.ifPresent(made -> its.add(new Turn(time, standing -> standing.take(made))));
                }
            }
        }
        turns.forEach((unit, own) -> {
            TestsAndCalls standing = new TestsAndCalls(unit, history, findings);
            own.stream()
                    .sorted(Comparator.comparing(Turn::time))
                    .forEach(turn -> turn.step().accept(standing));
            imputed.addAll(standing.finish());
            registered.deratings(unit).forEach(this::derate);
        });
    }

    /** The order that starts a test is no second result. */
    private boolean isUnderTest(Tested subject, LocalDateTime time) {
        return tests.stream()
                .anyMatch(test -> !time.isBefore(test.notice())
                        && time.isBefore(test.until())
                        && !Collections.disjoint(test.subject().units(), subject.units()));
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
        return tests.isEmpty()
                ? Stream.empty()
                : outages.units().stream()
                        .flatMap(this::forcedSpells)
                        .filter(outage -> span.contains(outage.until().toLocalDate())
                                && outage.until().isAfter(outage.from().plusDays(LONG_OUTAGE_DAYS)))
                        .filter(outage -> wasIdleBefore(outage) && !isTestedOnReturn(outage))
                        .map(outage -> UNTESTED_RETURN
                                .about(outage.unit(), Rule.CALLED_SHORT.clause())
                                .on(outage.until().toLocalDate())
                                .with("since", outage.from())
                                .at(outage.evidence().get(outage.evidence().size() - 1)));
    }

    /** Pieces that overlap or touch are one outage. A plant's are those of its units. */
    private Stream<UnitEvent> forcedSpells(UnitCode unit) {
        Deque<UnitEvent> spells = new ArrayDeque<>();
        outages.of(unit).stream()
                .filter(event -> event.type() == OutageType.FORCED
                        && new Tested(market, unit, event.from().toLocalDate())
                                .kind()
                                .code()
                                .equals(unit))
                .sorted(Comparator.comparing(UnitEvent::from))
                .forEach(event -> {
                    if (spells.isEmpty()
                            || event.from().isAfter(spells.getLast().until())) {
                        spells.add(event);
                    } else if (event.until().isAfter(spells.getLast().until())) {
                        spells.add(event.part(unit, spells.removeLast().from(), event.until(), null));
                    }
                });
        return spells.stream();
    }

    private boolean wasIdleBefore(UnitEvent outage) {
        return history.of(outage.unit(), outage.from().toLocalDate())
                .lastBefore(outage.from(), true)
                .start()
                .isBefore(outage.from().minusDays(RECENT_CALL_DAYS));
    }

    private boolean isTestedOnReturn(UnitEvent outage) {
        return tests.stream()
                .anyMatch(test -> test.result() == TestResult.PASSED
                        && test.subject().units().stream()
                                .anyMatch(unit -> unit.code().equals(outage.unit()))
                        && test.notice().isAfter(outage.from())
                        && !test.subject().day().isAfter(outage.until().toLocalDate()));
    }
}

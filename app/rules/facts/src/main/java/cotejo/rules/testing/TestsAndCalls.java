package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.Orders;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Outages;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.8, 2.4.10 and 2.4.13: follows one unit through its tests and calls, and its plant's, in the order of their times. */
final class TestsAndCalls {
    private static final String TABLE = AvailabilityTest.TABLE.name();
    private static final FindingKind FAILED = new FindingKind("prueba_disponibilidad_fallida", Severity.HIGH, TABLE);
    private static final FindingKind NOT_DATED = FindingKind.note("prueba_sin_ultima_salida", Severity.HIGH, TABLE);
    private static final FindingKind REPEATED = new FindingKind("incumplimiento_reiterado", Severity.HIGH, TABLE);
    private static final FindingKind CALLED_SHORT =
            new FindingKind("convocatoria_fallida", Severity.HIGH, Imputed.TABLE.name());
    private static final int PASSES_AFTER_A_BREACH = 3;

    private static final FindingKind EARLY_NOTICE =
            FindingKind.note("disponible_antes_del_disparo", Severity.MEDIUM, TABLE);

    private final UnitCode unit;
    private final RunHistory history;
    private final Findings findings;
    private final List<Imputed> imputed = new ArrayList<>();
    private @Nullable Down down;
    private int passesNeeded;
    private boolean inBreach;
    private boolean wasUnderHalf;
    private @Nullable LocalDateTime trip;

    /** The meter has nothing more to say of the time before this. */
    private LocalDateTime watched = LocalDateTime.MIN;

    /** An unavailability that nothing has yet ended. */
    private record Down(
            Tested subject,
            ImputedCause cause,
            Rule rule,
            LocalDateTime from,
            LocalDateTime known,
            List<Step> evidence,
            @Nullable Message gap) {
        Down resumed(LocalDateTime time) {
            return new Down(subject, cause, rule, time, time, evidence, null);
        }

        Imputed of(
                UnitCode unit,
                @Nullable LocalDateTime until,
                @Nullable Quantity power,
                Message reason,
                List<? extends Step> proof) {
            return new Imputed(
                    unit,
                    cause,
                    from,
                    until,
                    power,
                    Imputed.grounds(
                            unit,
                            cause,
                            rule,
                            reason,
                            Stream.<Step>concat(evidence.stream(), proof.stream())
                                    .toList()),
                    gap,
                    known);
        }
    }

    TestsAndCalls(UnitCode unit, RunHistory history, Findings findings) {
        this.unit = unit;
        this.history = history;
        this.findings = findings;
    }

    void take(AvailabilityTest test) {
        Row row = test.row();
        Tested subject = test.subject();
        watch(test.notice());
        if (test.result() == TestResult.FAILED) {
            Step offLine = row.find(AvailabilityTests.LAST_OFF_LINE).isPresent()
                    ? row.fact(AvailabilityTests.LAST_OFF_LINE)
                    : new Meter(history, subject).lastOffLine(test.notice());
            LocalDateTime since = fall(
                    subject,
                    ImputedCause.FAILED_TEST,
                    Rule.TEST_RESULT,
                    test.notice(),
                    test.decided(),
                    offLine,
                    test.verdict());
            report(
                    subject,
                    FAILED.about(subject.code(), Rule.TEST_RESULT.clause())
                            .with("cause", test.verdict().reason())
                            .with("since", since)
                            .at(row.fact(AvailabilityTests.NOTICE)));
            count(subject, test.isUnderHalf(), row.fact(AvailabilityTests.NOTICE));
            trip = test.tripped() ? test.decided() : null;
        } else if (test.result() == TestResult.PASSED) {
            if (down != null && --passesNeeded == 0) {
                Optional<LocalDateTime> declared = availableSince(test);
                rise(
                        declared.orElse(test.until()),
                        Message.of("why.downUntilPassed"),
                        declared.isPresent()
                                ? List.of(test.verdict(), row.fact(AvailabilityTests.AVAILABLE_SINCE))
                                : List.of(test.verdict()));
            }
            wasUnderHalf = false;
            trip = null;
        }
        // What it gives in a test is judged by the test.
        watched = Collections.max(List.of(
                watched,
                test.tripped()
                        ? row.find(AvailabilityTests.RETURN)
                                .orElseGet(() -> test.decided().plusMinutes(1))
                        : test.until()));
    }

    void take(Call call) {
        Tested subject = call.subject();
        watch(call.time());
        if (call.failed()) {
            LocalDateTime since = fall(
                    subject,
                    ImputedCause.CALLED_SHORT,
                    Rule.CALLED_SHORT,
                    call.time(),
                    call.decided(),
                    new Meter(history, subject).lastOffLine(call.time()),
                    call.reached());
            report(
                    subject,
                    CALLED_SHORT
                            .about(subject.code(), Rule.CALLED_SHORT.clause())
                            .with("reached", call.reached().value())
                            .with("since", since)
                            .at(call.reached()));
            watched = Collections.max(List.of(watched, call.decided()));
            if (call.isForFullPower()) {
                count(subject, call.isUnderHalf(), call.reached());
            }
        } else {
            wasUnderHalf &= !call.isForFullPower();
            // The log may show it generating where there is no meter to.
            if (down != null
                    && !inBreach
                    && call.order()
                            .figure(DispatchOrders.REACHED)
                            .exceeds(call.offered().times(AvailabilityTest.PASS_SHARE))) {
                rise(
                        call.order().find(DispatchOrders.MET).orElseGet(() -> Orders.due(call.order())),
                        Message.of("why.downUntilGenerating"),
                        List.of(call.reached()));
                trip = null;
            }
        }
    }

    List<Imputed> finish() {
        watch(LocalDateTime.MAX);
        rise(null, Message.of("why.stillDown").with("tests", passesNeeded), List.of());
        return imputed;
    }

    /** The owner's notice counts only for the test that follows a trip, and cannot be older than that trip. */
    private Optional<LocalDateTime> availableSince(AvailabilityTest test) {
        LocalDateTime tripped = trip;
        Optional<LocalDateTime> notice = test.row().find(AvailabilityTests.AVAILABLE_SINCE);
        if (tripped == null || notice.isEmpty()) {
            return Optional.empty();
        }
        if (notice.get().isBefore(tripped)) {
            report(
                    test.subject(),
                    EARLY_NOTICE
                            .about(test.subject().code(), Rule.TEST_RESULT.clause())
                            .with("since", notice.get())
                            .with("trip", tripped)
                            .at(test.row().fact(AvailabilityTests.AVAILABLE_SINCE)));
            return Optional.empty();
        }
        return notice;
    }

    /**
     * 2.4.10 a: a unit that generates is available. An hour over half of its power ends the outage. Less proves no more than the
     * failure did, so those hours are a derating and the outage goes on after them. Only tests end a repeated breach.
     */
    private void watch(LocalDateTime until) {
        if (down == null || inBreach) {
            return;
        }
        Tested whole = down.subject();
        Meter own = new Meter(history, new Tested(whole.market(), unit, whole.day()));
        Meter meter = own.hours(watched, until).findAny().isPresent() ? own : new Meter(history, whole);
        Figure half = meter.subject().available().times(AvailabilityTest.PASS_SHARE);
        List<MarketHour> low = new ArrayList<>();
        for (MarketHour hour : meter.hours(watched, until).toList()) {
            Quantity energy = meter.energy(hour);
            if (!energy.exceeds(0)) {
                continue;
            }
            boolean proves = energy.exceeds(half.value());
            if (proves || (!low.isEmpty() && !low.get(low.size() - 1).plus(1).equals(hour))) {
                ranLow(meter, low);
            }
            if (proves) {
                rise(hour.start(), Message.of("why.downUntilGenerating"), List.of(energy));
                trip = null;
                return;
            }
            low.add(hour);
        }
        ranLow(meter, low);
        watched = Collections.max(List.of(watched, until));
    }

    private void ranLow(Meter meter, List<MarketHour> hours) {
        Down was = down;
        if (was != null && !hours.isEmpty()) {
            LocalDateTime from = hours.get(0).start();
            LocalDateTime until = from.plusHours(hours.size());
            Quantity power = meter.partOf(
                    unit,
                    Figure.sum(List.copyOf(hours), meter::energy)
                            .over(hours.size())
                            .as(
                                    Outages.POWER_LEFT.term(),
                                    Rule.CALLED_SHORT.clause(),
                                    meter.subject().code()));
            rise(from, Message.of("why.downUntilGenerating"), List.of(power));
            imputed.add(was.resumed(from).of(unit, until, power, Message.of("why.generatingLow"), List.of(power)));
            down = was.resumed(until);
        }
        hours.clear();
    }

    /** Gives the time since which it is out. */
    private LocalDateTime fall(
            Tested subject,
            ImputedCause cause,
            Rule rule,
            LocalDateTime time,
            LocalDateTime known,
            Step offLine,
            Step evidence) {
        if (down != null) {
            return down.from();
        }
        Message gap = offLine instanceof Quantity missing ? missing.whyUnknown() : null;
        LocalDateTime from = offLine.result().map(LocalDateTime.class::cast).orElse(time);
        // A unit that has run since its last failure without a stop is dated back over that failure, which is already
        // counted.
        for (Imputed earlier : imputed) {
            if (earlier.until() != null && earlier.until().isAfter(from)) {
                from = earlier.until();
                gap = null;
            }
        }
        down = new Down(
                subject, cause, rule, from, Collections.max(List.of(from, known)), List.of(evidence, offLine), gap);
        passesNeeded = 1;
        if (gap != null) {
            report(
                    subject,
                    NOT_DATED
                            .about(subject.code(), rule.clause())
                            .with("cause", gap)
                            .at(evidence));
        }
        return from;
    }

    private void count(Tested subject, boolean underHalf, Step place) {
        if (trip != null || (wasUnderHalf && underHalf)) {
            passesNeeded = PASSES_AFTER_A_BREACH;
            inBreach = true;
            report(
                    subject,
                    REPEATED.about(subject.code(), Rule.REPEATED_BREACH.clause())
                            .at(place));
        }
        wasUnderHalf = underHalf;
    }

    private void rise(@Nullable LocalDateTime until, Message reason, List<Step> proof) {
        if (down != null && (until == null || until.isAfter(down.from()))) {
            imputed.add(down.of(unit, until, null, reason, proof));
        }
        down = null;
        inBreach = false;
    }

    /** Once for a plant, by its first unit. */
    private void report(Tested subject, Finding finding) {
        if (subject.kind().code().equals(unit)) {
            findings.add(finding.on(subject.day()));
        }
    }
}

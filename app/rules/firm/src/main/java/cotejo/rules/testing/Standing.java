package cotejo.rules.testing;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.InterruptionCause;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.8, 2.4.10 and 2.4.13: follows one unit or plant through its tests and failed calls, in the order of their times. */
final class Standing {
    private static final String TABLE = AvailabilityTest.TABLE.name();
    private static final FindingKind FAILED = new FindingKind("prueba_disponibilidad_fallida", Severity.HIGH, TABLE);
    private static final FindingKind NOT_DATED = FindingKind.note("prueba_sin_ultima_salida", Severity.HIGH, TABLE);
    private static final FindingKind REPEATED = new FindingKind("incumplimiento_reiterado", Severity.HIGH, TABLE);
    private static final FindingKind CALLED_SHORT =
            new FindingKind("convocatoria_fallida", Severity.HIGH, Imputed.TABLE.name());
    private static final int PASSES_AFTER_A_BREACH = 3;

    private final RunHistory history;
    private final Findings findings;
    private final List<Imputed> imputed = new ArrayList<>();
    private @Nullable Down down;
    private int passesNeeded;
    private boolean wasUnderHalf;
    private boolean wasTripped;

    /** An unavailability that no test has yet ended. */
    private record Down(
            Tested subject,
            ImputedCause cause,
            Rule rule,
            LocalDateTime from,
            List<Step> evidence,
            @Nullable Message gap) {}

    Standing(RunHistory history, Findings findings) {
        this.history = history;
        this.findings = findings;
    }

    void take(AvailabilityTest test) {
        Row row = test.row();
        if (test.result() == TestResult.FAILED) {
            Step offLine = row.find(AvailabilityTests.LAST_OFF_LINE).isPresent()
                    ? row.fact(AvailabilityTests.LAST_OFF_LINE)
                    : history.of(test.subject().code(), test.subject().day()).lastOffLine(test.notice());
            fall(test.subject(), ImputedCause.FAILED_TEST, Rule.TEST_RESULT, test.notice(), offLine, test.verdict());
            findings.add(FAILED.about(test.subject().code(), Rule.TEST_RESULT.clause())
                    .on(test.subject().day())
                    .with("cause", test.verdict().reason())
                    .with("since", requireNonNull(down).from())
                    .at(row.fact(AvailabilityTests.NOTICE)));
            count(test.subject(), test.isUnderHalf(), row.fact(AvailabilityTests.NOTICE));
            wasTripped = test.tripped();
        } else if (test.result() == TestResult.PASSED) {
            if (down != null && --passesNeeded == 0) {
                Optional<LocalDateTime> declared =
                        row.find(AvailabilityTests.AVAILABLE_SINCE).filter(time -> wasTripped);
                rise(
                        declared.orElse(test.until()),
                        declared.isPresent()
                                ? List.of(test.verdict(), row.fact(AvailabilityTests.AVAILABLE_SINCE))
                                : List.of(test.verdict()));
            }
            wasUnderHalf = false;
            wasTripped = false;
        }
    }

    /** A start that reached neither the power asked for nor half of the maximum. */
    void takeCall(Tested subject, Row order) {
        Quantity reached = order.figure(DispatchOrders.REACHED);
        Quantity asked = order.figure(DispatchOrders.POWER);
        Figure half = subject.maximum().times(AvailabilityTest.PASS_SHARE);
        if (order.get(DispatchOrders.CAUSE) == InterruptionCause.OWN
                && (asked.isKnown() ? asked.min(half) : half).exceeds(reached)) {
            LocalDateTime time = order.get(DispatchOrders.ISSUED);
            fall(
                    subject,
                    ImputedCause.CALLED_SHORT,
                    Rule.CALLED_SHORT,
                    time,
                    history.of(subject.code(), subject.day()).lastOffLine(time),
                    reached);
            findings.add(CALLED_SHORT
                    .about(subject.code(), Rule.CALLED_SHORT.clause())
                    .on(subject.day())
                    .with("reached", reached.value())
                    .with("since", requireNonNull(down).from())
                    .at(reached));
            if (asked.isKnown() && !subject.available().exceeds(asked)) {
                count(
                        subject,
                        subject.available().times(AvailabilityTest.PASS_SHARE).exceeds(reached),
                        reached);
            }
        }
    }

    List<Imputed> finish() {
        rise(null, List.of());
        return imputed;
    }

    private void fall(Tested subject, ImputedCause cause, Rule rule, LocalDateTime time, Step offLine, Step evidence) {
        if (down != null) {
            return;
        }
        Message gap = offLine instanceof Quantity missing ? missing.whyUnknown() : null;
        LocalDateTime from = offLine.result().map(LocalDateTime.class::cast).orElse(time);
        down = new Down(subject, cause, rule, from, List.of(evidence, offLine), gap);
        passesNeeded = 1;
        if (gap != null) {
            findings.add(NOT_DATED
                    .about(subject.code(), rule.clause())
                    .on(subject.day())
                    .with("cause", gap)
                    .at(evidence));
        }
    }

    private void count(Tested subject, boolean underHalf, Step place) {
        if (wasTripped || (wasUnderHalf && underHalf)) {
            passesNeeded = PASSES_AFTER_A_BREACH;
            findings.add(REPEATED.about(subject.code(), Rule.REPEATED_BREACH.clause())
                    .on(subject.day())
                    .at(place));
        }
        wasUnderHalf = underHalf;
    }

    private void rise(@Nullable LocalDateTime until, List<Step> proof) {
        Down was = down;
        if (was != null) {
            Message reason = until == null
                    ? Message.of("why.stillDown").with("tests", passesNeeded)
                    : Message.of("why.downUntilPassed");
            List<Step> evidence =
                    Stream.concat(was.evidence().stream(), proof.stream()).toList();
            was.subject()
                    .units()
                    .forEach(unit -> imputed.add(new Imputed(
                            unit.code(),
                            was.cause(),
                            was.from(),
                            until,
                            null,
                            Imputed.grounds(unit.code(), was.cause(), was.rule(), reason, evidence),
                            was.gap())));
        }
        down = null;
    }
}

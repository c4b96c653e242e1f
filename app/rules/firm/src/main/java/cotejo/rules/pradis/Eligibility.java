package cotejo.rules.pradis;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Step;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.history.Plants;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.state.UnitState;
import cotejo.rules.state.UnitStates;
import cotejo.rules.testing.Imputed;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.1: whether a unit may be chosen at a moment. */
final class Eligibility {
    static final int HOURS_OF_A_WEEK = 168;

    private final Fleet fleet;
    private final UnitStates states;
    private final Map<UnitCode, List<Imputed>> failures;
    private final Map<List<?>, Double> openHours = new HashMap<>();

    /** {@code certain} is false where only a programme foresaw it, or the cause is not one that 2.4.1 names. */
    record Excluded(Exclusion reason, List<Step> evidence, boolean certain) {}

    Eligibility(Market market, FirmYear firm) {
        this.fleet = market.fleet();
        this.states = new UnitStates(market, firm.tests());
        this.failures = firm.tests().imputed().stream()
                .filter(each -> each.type() == OutageType.FORCED)
                .collect(Collectors.groupingBy(Imputed::unit));
    }

    /** For our own draw, which is made as its week begins. A unit that has declared power for later in the week can be tested then. */
    Optional<Excluded> onSunday(Candidate row) {
        return marked(row.excluded())
                .or(() -> at(row.unit(), row.week().atStartOfDay())
                        .filter(out -> out.reason() != Exclusion.NO_POWER || openHours(row.unit(), row.week()) == 0));
    }

    /** What kept a unit out of the operator's selection: at its order or, if that has no time, all week. */
    Optional<Excluded> barring(Selection selection, UnitCode unit, @Nullable Step mark) {
        LocalDateTime notice = selection.notice();
        return marked(mark)
                .or(() -> notice == null
                        ? at(unit, selection.week().atStartOfDay())
                                .filter(out -> openHours(unit, selection.week()) == 0)
                        // An outage that begins with the order is the unit's answer to it.
                        : at(unit, notice)
                                .filter(out -> at(unit, notice.minusSeconds(1)).isPresent()));
    }

    /** The hours of a week in which the unit could be chosen. */
    double openHours(UnitCode unit, LocalDate week) {
        return openHours.computeIfAbsent(List.of(unit, week), absent -> {
            LocalDateTime start = week.atStartOfDay();
            LocalDateTime end = start.plusWeeks(1);
            NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(start, end));
            withParts(unit, week).forEach(code -> {
                states.stretches(code, start, end)
                        .forEach(stretch -> Collections.addAll(edges, stretch.from(), stretch.until()));
                failures.getOrDefault(code, List.of()).forEach(failure -> edges.add(failure.knownFrom()));
            });
            return edges.subSet(start, end).stream()
                            .filter(edge -> at(unit, edge).isEmpty())
                            .mapToLong(edge ->
                                    Duration.between(edge, edges.higher(edge)).toSeconds())
                            .sum()
                    / 3600.0;
        });
    }

    /** Whether an earlier test or call has left it down, so that it must ask for a test (NCC-2 2.4.10 b 1). */
    boolean owesATest(UnitCode unit, LocalDateTime time) {
        return failuresOf(unit, time)
                .anyMatch(failure -> failure.knownFrom().isBefore(time)
                        && failure.since(failure.knownFrom()).covers(time));
    }

    static Optional<Excluded> marked(@Nullable Step mark) {
        return Optional.ofNullable(mark).map(step -> new Excluded(Exclusion.DECLARED, List.of(step), true));
    }

    private Optional<Excluded> at(UnitCode unit, LocalDateTime time) {
        UnitState state = states.at(unit, time);
        return Optional.ofNullable(state.cause())
                .filter(cause -> state.isOut() && !isDatedBack(cause, unit, time))
                .map(cause -> new Excluded(
                        reason(cause),
                        state.evidence(),
                        cause.type() != OutageType.EXTERNAL && !isForeseen(cause, state)));
    }

    /** NCC-2 2.4.8 dates a failure back to the last time off line, and an outage may have been recorded so. Nobody knew of it then. */
    private boolean isDatedBack(UnitEvent cause, UnitCode unit, LocalDateTime time) {
        return cause.kind() == UnitEvent.Kind.OUTAGE
                && cause.type() == OutageType.FORCED
                && failuresOf(unit, time)
                        .anyMatch(failure -> failure.from().equals(cause.from())
                                && failure.knownFrom().isAfter(time)
                                && cause.covers(failure.knownFrom()));
    }

    private static boolean isForeseen(UnitEvent cause, UnitState state) {
        return cause.isProgrammed()
                || cause.kind() == UnitEvent.Kind.PROGRAMME_LIST
                || cause.kind() == UnitEvent.Kind.PROGRAMME_STATE
                || (cause.kind() == UnitEvent.Kind.DECLARATION
                        && Footing.of(state.evidence()).programmed());
    }

    private static Exclusion reason(UnitEvent cause) {
        if (cause.kind() == UnitEvent.Kind.DECLARATION) {
            return Exclusion.NO_POWER;
        } else if (cause.kind() == UnitEvent.Kind.IMPUTED) {
            return Exclusion.FAILED;
        }
        return cause.type() == OutageType.MAINTENANCE
                ? Exclusion.MAINTENANCE
                : cause.type() == OutageType.EXTERNAL ? Exclusion.EXTERNAL : Exclusion.FORCED_OUTAGE;
    }

    private Stream<Imputed> failuresOf(UnitCode unit, LocalDateTime time) {
        return withParts(unit, time.toLocalDate()).flatMap(code -> failures.getOrDefault(code, List.of()).stream());
    }

    private Stream<UnitCode> withParts(UnitCode unit, LocalDate day) {
        return Stream.concat(
                Stream.of(unit), Plants.partsOf(fleet, unit, day).stream().map(Unit::code));
    }
}

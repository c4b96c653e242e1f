package cotejo.rules.agc;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.EnabledRanges;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** NCC-8 A.8.1.1.4 and A.8.1.1.7 e: an error past LUCE for longer than CTU suspends a unit, and longer than TSU suspended disables it. */
public final class AgcTracking {
    private static final Term LIMIT = new Term("column.luce_mw", Measure.MW);
    private static final Term ERROR = new Term("column.error_mw", Measure.MW);
    private static final Term OUTCOME = Term.of("column.resultado");
    private static final Clause CLAUSE = Rule.AGC_TRACKING.clause();
    private static final List<Parameter<Double>> PARAMETERS =
            List.of(Parameter.AGC_ERROR_LIMIT, Parameter.AGC_ERROR_SECONDS, Parameter.AGC_SUSPENSION_SECONDS);
    private static final FindingKind PROPOSED =
            new FindingKind("agc_falla_propuesta", Severity.MEDIUM, AgcEvent.TABLE.name());
    private static final FindingKind NO_LIMIT =
            FindingKind.note("agc_sin_rango", Severity.MEDIUM, AgcEvent.TABLE.name());
    private static final FindingKind MID_WEEK =
            new FindingKind("agc_cambio_sin_aviso", Severity.NOTICE, AgcEvent.TABLE.name());

    private final Market market;
    private final Findings findings = new Findings();
    private final List<AgcEvent> events = new ArrayList<>();

    /** The values in force for one unit on one day. */
    private record Bounds(Quantity error, Quantity toSuspend, Quantity toDisable) {}

    private AgcTracking(Market market) {
        this.market = market;
    }

    public static Outcome<AgcEvent> compute(Market market, Span span) {
        AgcTracking rule = new AgcTracking(market);
        market.snapshot().rows(AgcTelemetry.SHEET).stream()
                .filter(sample -> !time(sample)
                                .toLocalDate()
                                .isBefore(span.first().minusDays(1))
                        && !time(sample).toLocalDate().isAfter(span.last().plusDays(1)))
                .collect(groupingBy(sample -> sample.get(Units.UNIT), TreeMap::new, Collectors.toList()))
                .forEach(rule::follow);
        for (LocalDate day : span.days()) {
            PARAMETERS.stream()
                    .filter(parameter ->
                            day.getDayOfWeek() != DayOfWeek.SUNDAY && rule.differs(parameter, day, day.minusDays(1)))
                    .forEach(parameter -> rule.findings.add(MID_WEEK.about(parameter.captioned(), CLAUSE)
                            .on(day)
                            .at(market.settings().figure(parameter, day))));
        }
        List<AgcEvent> within = rule.events.stream()
                .filter(event -> span.contains(event.start().toLocalDate()))
                .toList();
        within.stream()
                .filter(AgcEvent::isProposed)
                .forEach(event -> rule.findings.add(PROPOSED.about(event.unit(), CLAUSE)
                        .on(event.start().toLocalDate())
                        .with("cause", event.verdict().reason())
                        .at(event.verdict())));
        return rule.findings.beside(within);
    }

    private void follow(UnitCode unit, List<Row> samples) {
        Map<LocalDate, Bounds> byDay = new HashMap<>();
        int strayed = -1;
        for (int index = 0; index < samples.size(); index++) {
            Row sample = samples.get(index);
            Bounds bounds = byDay.computeIfAbsent(time(sample).toLocalDate(), day -> bounds(unit, day));
            boolean outside = error(sample).exceeds(bounds.error());
            strayed = outside && strayed < 0 ? index : strayed;
            Row next = index + 1 < samples.size() ? samples.get(index + 1) : null;
            boolean broken =
                    next == null || seconds(sample, next) > bounds.toDisable().value();
            if (strayed >= 0 && (!outside || broken)) {
                judge(
                        unit,
                        samples.subList(strayed, index + 1),
                        byDay.getOrDefault(time(samples.get(strayed)).toLocalDate(), bounds));
                strayed = -1;
            }
            // Telemetry is loaded by the day, so only a gap within one, and under control on both sides, is a lost
            // signal.
            if (broken
                    && next != null
                    && time(next).toLocalDate().equals(time(sample).toLocalDate())
                    && error(sample).isKnown()
                    && error(next).isKnown()) {
                add(
                        unit,
                        AgcOutcome.NO_SIGNAL,
                        List.of(sample, next),
                        bounds,
                        bounds.toDisable().value(),
                        Message.of("why.noSignal"));
            }
        }
    }

    private void judge(UnitCode unit, List<Row> stretch, Bounds bounds) {
        // The sample that ends it is within the limit, and shows nothing of how long the error was not.
        Row last = stretch.get(stretch.size() - 1);
        double lasted = seconds(
                stretch.get(0),
                error(last).exceeds(bounds.error()) ? last : stretch.get(Math.max(0, stretch.size() - 2)));
        double toSuspend = bounds.toSuspend().value();
        double toDisable = toSuspend + bounds.toDisable().value();
        if (lasted > toDisable) {
            add(unit, AgcOutcome.DISABLED, stretch, bounds, toDisable, Message.of("why.agcDisabled"));
        } else if (lasted > toSuspend) {
            add(unit, AgcOutcome.SUSPENDED, stretch, bounds, toSuspend, Message.of("why.agcSuspended"));
        }
    }

    private void add(
            UnitCode unit, AgcOutcome outcome, List<Row> stretch, Bounds bounds, double after, Message reason) {
        Row first = stretch.get(0);
        Row last = stretch.get(stretch.size() - 1);
        LocalDateTime start = time(first).plusSeconds(Math.round(after));
        LocalDate day = start.toLocalDate();
        Row worst = stretch.stream()
                .filter(sample -> error(sample).isKnown())
                .max(Comparator.comparingDouble(sample -> error(sample).value()))
                .orElseThrow();
        Quantity error = error(worst).as(ERROR, CLAUSE, unit, time(worst));
        boolean changed = outcome == AgcOutcome.DISABLED
                && PARAMETERS.stream()
                        .anyMatch(parameter ->
                                differs(parameter, day, BusinessDays.weekOf(day).minusDays(1)));
        Message told = reason.with("from", time(first)).with("seconds", seconds(first, last));
        Decision verdict = new Decision(
                OUTCOME,
                List.of(unit, start),
                outcome,
                CLAUSE,
                changed ? Message.of("why.agcChanged").with("cause", told) : told,
                List.of(
                        first.fact(AgcTelemetry.TIME),
                        last.fact(AgcTelemetry.TIME),
                        error,
                        bounds.error(),
                        bounds.toSuspend(),
                        bounds.toDisable()));
        List<UnitCode> codes = List.of(unit, market.fleet().on(unit, day).group());
        boolean recorded = market.snapshot().rows(RroFailures.SHEET).stream()
                .anyMatch(failure -> codes.contains(failure.get(Units.UNIT))
                        && !failure.get(Common.START).isAfter(time(last))
                        && !failure.find(Common.END)
                                .orElseGet(() -> failure.get(Common.START)
                                        .toLocalDate()
                                        .plusDays(1)
                                        .atStartOfDay())
                                .isBefore(time(first)));
        events.add(new AgcEvent(
                unit, start, time(last), outcome, verdict, error, bounds.error(), !changed, recorded, stretch));
    }

    private Bounds bounds(UnitCode unit, LocalDate day) {
        Settings settings = market.settings();
        Quantity limit = settings.figure(Parameter.AGC_ERROR_LIMIT, day)
                .over(100)
                .times(EnabledRanges.of(market, unit, day).over(2))
                .as(LIMIT, CLAUSE, unit, day);
        if (!limit.isKnown()) {
            findings.addIfNew(NO_LIMIT.about(unit, CLAUSE)
                    .with("cause", limit.whyUnknown())
                    .at(limit));
        }
        return new Bounds(
                limit,
                settings.figure(Parameter.AGC_ERROR_SECONDS, day),
                settings.figure(Parameter.AGC_SUSPENSION_SECONDS, day));
    }

    private boolean differs(Parameter<Double> parameter, LocalDate day, LocalDate other) {
        return !market.settings()
                .on(parameter, day)
                .value()
                .equals(market.settings().on(parameter, other).value());
    }

    private static Figure error(Row sample) {
        return sample.figure(AgcTelemetry.POWER)
                .minus(sample.figure(AgcTelemetry.SET_POINT))
                .magnitude();
    }

    private static double seconds(Row from, Row until) {
        return (double) Duration.between(time(from), time(until)).toSeconds();
    }

    private static LocalDateTime time(Row sample) {
        return sample.get(AgcTelemetry.TIME);
    }
}

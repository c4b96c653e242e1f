package cotejo.rules.pradis;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.Runs;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.state.UnitStates;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** NCC-2 2.4: each week's criteria, from their sheet or, in a case with no such sheet, from the hours, starts and outages on record. */
final class Candidates {
    private static final Clause CLAUSE = Rule.PRADIS_HISTORY.clause();
    private static final FindingKind SHORT_HISTORY =
            FindingKind.note("pradis_historial_corto", Severity.NOTICE, Candidate.TABLE.name());
    private static final FindingKind HOURS_MISSING =
            FindingKind.note("pradis_horas_faltantes", Severity.MEDIUM, Candidate.TABLE.name());
    private static final FindingKind NEWCOMER =
            FindingKind.note("pradis_unidad_reciente", Severity.NOTICE, Candidate.TABLE.name());

    /** Beyond this, the hours on record no longer stand for the unit's year. */
    private static final int MOST_MISSING_PERCENT = 5;

    private final Market market;
    private final RunHistory history;
    private final UnitStates states;
    private final Map<LocalDate, List<Row>> given;
    private final Starts starts;

    Candidates(Market market, FirmYear firm) {
        this.market = market;
        this.history = firm.tests().history();
        this.states = new UnitStates(market, firm.tests());
        this.given =
                market.snapshot().rows(PradisCriteria.SHEET).stream().collect(groupingBy(row -> row.get(Common.WEEK)));
        this.starts = new Starts(market, firm);
    }

    List<Candidate> of(LocalDate week, Findings findings) {
        if (!given.isEmpty()) {
            return given.getOrDefault(week, List.of()).stream()
                    .map(Candidate::of)
                    .toList();
        } else if (!Production.hasMeters(market, week.minusDays(1))) {
            return List.of();
        }
        LocalDate held = history.firstDay().orElseThrow();
        LocalDate first = Collections.max(List.of(held, week.minusYears(1)));
        if (held.isAfter(week.minusYears(1))) {
            findings.addIfNew(shortHistory(held));
        }
        return market.fleet().on(week).stream()
                .filter(unit -> !unit.isProgrammed()
                        && new Tested(market, unit.code(), week).isTestable()
                        && market.fleet()
                                .entryOf(unit.code())
                                .filter(entry -> !entry.isBefore(week))
                                .isEmpty())
                .map(unit -> derived(
                        unit,
                        Collections.max(List.of(
                                first, market.fleet().entryOf(unit.code()).orElse(first))),
                        week,
                        findings))
                .toList();
    }

    private Candidate derived(Unit unit, LocalDate opening, LocalDate week, Findings findings) {
        UnitCode code = unit.code();
        Runs runs = history.of(code, week);
        LocalDate first = runs.firstDay()
                .filter(day -> day.isAfter(opening) && day.isBefore(week))
                .orElse(opening);
        if (first.isAfter(opening)) {
            findings.addIfNew(NEWCOMER.about(code, CLAUSE).with("since", first));
        }
        List<Row> days = runs.between(first, week);
        Term idle = PradisCriteria.IDLE_HOURS.term();
        long hours = 24 * ChronoUnit.DAYS.between(first, week);
        long missing = hours
                - days.stream()
                        .mapToLong(day -> Runs.hoursOn(day) + Runs.hoursOff(day))
                        .sum();
        Message gap = Message.of("gap.runHistory")
                .with("count", (int) missing)
                .with("unit", code)
                .with("from", first)
                .with("until", week.minusDays(1));
        if (100 * missing > MOST_MISSING_PERCENT * hours) {
            return new Candidate(
                    week,
                    code,
                    Quantity.missing(idle, List.of(code), gap),
                    starts.failed(unit, week),
                    Quantity.missing(PradisCriteria.HOURS_SINCE_CALL.term(), List.of(code), gap),
                    forcedOutages(code, week),
                    null);
        }
        Derived idleHours = Figure.sum(
                        days,
                        day -> Figure.of(Runs.hoursOff(day))
                                .named(idle, day)
                                .because(Message.of("why.hoursWithNoEnergy"), day.fact(Common.DAY)),
                        Runs::hoursOff)
                .as(idle, CLAUSE, code, week);
        if (missing > 0) {
            findings.addIfNew(HOURS_MISSING.about(code, CLAUSE).with("cause", gap));
        }
        return new Candidate(
                week,
                code,
                missing > 0 ? idleHours.lacking(gap) : idleHours,
                starts.failed(unit, week),
                sinceLastRun(code, runs, first, week),
                forcedOutages(code, week),
                null);
    }

    /** An hour with no value from {@code first} on is passed over, and the figure says that it assumes so. */
    private static Quantity sinceLastRun(UnitCode code, Runs runs, LocalDate first, LocalDate week) {
        MarketHour lastOn = runs.lastBefore(week.atStartOfDay(), true);
        List<Step> passed = new ArrayList<>();
        while (!runs.energy(lastOn).isKnown() && !lastOn.day().isBefore(first)) {
            passed.add(runs.energy(lastOn));
            lastOn = runs.lastBefore(lastOn.start(), true);
        }
        boolean ran = runs.energy(lastOn).isKnown();
        Derived hours = Figure.of((double) Duration.between(lastOn.plus(1).start(), week.atStartOfDay())
                        .toHours())
                .as(PradisCriteria.HOURS_SINCE_CALL.term(), CLAUSE, code, week)
                .because(
                        Message.of(ran ? "why.sinceLastRun" : "why.sinceRecordsBegin"),
                        runs.energy(ran ? lastOn : lastOn.plus(1)));
        return passed.isEmpty() ? hours : hours.because(Message.of("why.sinceOverGaps"), passed);
    }

    /** An outage that is recorded in pieces, or for the unit and for its plant, is one. */
    private Quantity forcedOutages(UnitCode unit, LocalDate week) {
        List<Step> begun = new ArrayList<>();
        LocalDateTime back = LocalDateTime.MIN;
        for (UnitEvent outage : states.recorded(unit).stream()
                .filter(event -> event.type() == OutageType.FORCED)
                .sorted(Comparator.comparing(UnitEvent::from))
                .toList()) {
            if (outage.from().isAfter(back)
                    && outage.from().isBefore(week.atStartOfDay())
                    && !outage.from().isBefore(week.minusYears(1).atStartOfDay())) {
                begun.add(outage.evidence().get(0));
            }
            back = Collections.max(List.of(back, outage.until()));
        }
        return Figure.of(begun.size())
                .as(PradisCriteria.FORCED_OUTAGES.term(), CLAUSE, unit, week)
                .because(Message.of("why.outagesOfAYear"), begun);
    }

    private static Finding shortHistory(LocalDate since) {
        return SHORT_HISTORY.about(Generation.SHEET, CLAUSE).with("since", since);
    }
}

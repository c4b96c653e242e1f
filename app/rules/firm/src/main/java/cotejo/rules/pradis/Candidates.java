package cotejo.rules.pradis;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.Outage;
import cotejo.rules.history.Orders;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.Runs;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.DispatchOrders;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** NCC-2 2.4: each week's criteria, from their sheet or, in a case with no such sheet, from the hours, starts and outages on record. */
final class Candidates {
    private static final Clause CLAUSE = Rule.PRADIS_HISTORY.clause();
    private static final FindingKind SHORT_HISTORY =
            FindingKind.note("pradis_historial_corto", Severity.NOTICE, Candidate.TABLE.name());
    private static final int STARTS_COUNTED = 10;

    private final Market market;
    private final RunHistory history;
    private final Map<UnitCode, List<Outage>> outages;
    private final Map<LocalDate, List<Row>> given;
    private final Orders orders;

    private record Start(LocalDateTime time, boolean failed, Step evidence) {}

    Candidates(Market market, RunHistory history, Map<UnitCode, List<Outage>> outages) {
        this.market = market;
        this.history = history;
        this.outages = outages;
        this.given =
                market.snapshot().rows(PradisCriteria.SHEET).stream().collect(groupingBy(row -> row.get(Common.WEEK)));
        this.orders = new Orders(market.snapshot());
    }

    List<Candidate> of(LocalDate week, Findings findings) {
        if (!given.isEmpty()) {
            return given.getOrDefault(week, List.of()).stream()
                    .map(Candidate::of)
                    .toList();
        } else if (Days.on(market.snapshot(), Generation.SHEET, week.minusDays(1))
                .isEmpty()) {
            return List.of();
        }
        LocalDate held = market.snapshot().rows(Generation.SHEET).get(0).get(Common.DAY);
        LocalDate first = Collections.max(List.of(held, week.minusYears(1)));
        if (held.isAfter(week.minusYears(1))) {
            findings.addIfNew(SHORT_HISTORY.about(Generation.SHEET, CLAUSE).with("since", held));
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
                        week))
                .toList();
    }

    private Candidate derived(Unit unit, LocalDate first, LocalDate week) {
        UnitCode code = unit.code();
        Runs runs = history.of(code, week);
        List<Row> days = runs.between(first, week);
        Term idle = PradisCriteria.IDLE_HOURS.term();
        Term since = PradisCriteria.HOURS_SINCE_CALL.term();
        if (days.stream()
                        .mapToLong(day -> Runs.hoursOn(day) + Runs.hoursOff(day))
                        .sum()
                < 24 * ChronoUnit.DAYS.between(first, week)) {
            Message gap = Message.of("gap.runHistory")
                    .with("unit", code)
                    .with("from", first)
                    .with("until", week.minusDays(1));
            return new Candidate(
                    week,
                    code,
                    Quantity.missing(idle, List.of(code), gap),
                    failedStarts(unit, week),
                    Quantity.missing(since, List.of(code), gap),
                    forcedOutages(code, week),
                    null);
        }
        MarketHour lastOn = runs.lastBefore(week.atStartOfDay(), true);
        return new Candidate(
                week,
                code,
                Figure.sum(
                                days,
                                day -> Figure.of(Runs.hoursOff(day))
                                        .named(idle, day)
                                        .because(Message.of("why.hoursWithNoEnergy"), day.fact(Common.DAY)),
                                Runs::hoursOff)
                        .as(idle, CLAUSE, code, week),
                failedStarts(unit, week),
                Figure.of((double) Duration.between(lastOn.plus(1).start(), week.atStartOfDay())
                                .toHours())
                        .as(since, CLAUSE, code, week)
                        .because(
                                Message.of(
                                        runs.energy(lastOn).isKnown() ? "why.sinceLastRun" : "why.sinceRecordsBegin"),
                                runs.energy(runs.energy(lastOn).isKnown() ? lastOn : lastOn.plus(1))),
                forcedOutages(code, week),
                null);
    }

    /** The starts asked for by an order or a test. */
    private Quantity failedStarts(Unit unit, LocalDate week) {
        List<Start> last = Stream.of(unit.code(), unit.plant())
                .distinct()
                .flatMap(code -> Stream.concat(
                        orders.of(code).stream()
                                .filter(Orders::isStart)
                                .map(order -> new Start(
                                        order.get(DispatchOrders.ISSUED),
                                        !Orders.isAccepted(order)
                                                || order.find(DispatchOrders.REACHED)
                                                        .equals(Optional.of(0.0)),
                                        order.fact(DispatchOrders.ISSUED))),
                        market.snapshot().rows(AvailabilityTests.SHEET).stream()
                                .filter(test -> test.get(Units.UNIT).equals(code))
                                .map(test -> new Start(
                                        test.get(AvailabilityTests.NOTICE),
                                        !test.get(AvailabilityTests.STARTED),
                                        test.fact(AvailabilityTests.STARTED)))))
                .filter(start -> start.time().isBefore(week.atStartOfDay()))
                .sorted(Comparator.comparing(Start::time).reversed())
                .limit(STARTS_COUNTED)
                .toList();
        List<Step> failed =
                last.stream().filter(Start::failed).map(Start::evidence).toList();
        return Figure.of(failed.size())
                .as(PradisCriteria.FAILED_STARTS.term(), CLAUSE, unit.code(), week)
                .because(Message.of("why.ofLastStarts").with("count", last.size()), failed);
    }

    private Quantity forcedOutages(UnitCode unit, LocalDate week) {
        List<Fact> begun = outages.getOrDefault(unit, List.of()).stream()
                .filter(outage -> outage.type() == OutageType.FORCED)
                .map(Outage::row)
                .filter(row -> row.get(Common.START).isBefore(week.atStartOfDay())
                        && !row.get(Common.START).isBefore(week.minusYears(1).atStartOfDay()))
                .map(row -> row.fact(Common.START))
                .toList();
        return Figure.of(begun.size())
                .as(PradisCriteria.FORCED_OUTAGES.term(), CLAUSE, unit, week)
                .because(Message.of("why.outagesOfAYear"), begun);
    }
}

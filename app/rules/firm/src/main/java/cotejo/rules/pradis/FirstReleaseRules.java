package cotejo.rules.pradis;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.firm.Outage;
import cotejo.rules.history.Orders;
import cotejo.rules.history.UnitEvent;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The candidates as version 0.1.0 made them, kept only so that the draws that it stored still replay. Do not mend these. */
final class FirstReleaseRules {
    private final Market market;
    private final Map<UnitCode, List<Outage>> outages;
    private final Orders orders;
    private final FirmYear firm;

    FirstReleaseRules(Market market, FirmYear firm) {
        this.firm = firm;
        this.market = market;
        this.outages = Outage.byUnit(market.snapshot());
        this.orders = new Orders(market.snapshot());
    }

    /** Only the unit's own forced outages and maintenance left it out. */
    Optional<Eligibility.Excluded> exclusion(Candidate row) {
        return Eligibility.marked(row.excluded())
                .or(() -> outagesOf(row.unit())
                        .filter(outage ->
                                (outage.type() == OutageType.FORCED || outage.type() == OutageType.MAINTENANCE)
                                        && outage.covers(row.week().atStartOfDay()))
                        .min(Comparator.comparing(Outage::type))
                        .map(outage -> new Eligibility.Excluded(
                                outage.type() == OutageType.FORCED ? Exclusion.FORCED_OUTAGE : Exclusion.MAINTENANCE,
                                outage.evidence(),
                                true)));
    }

    /** Not those of its plant. */
    private Stream<Outage> outagesOf(UnitCode unit) {
        return outages.getOrDefault(unit, List.of()).stream()
                .filter(outage -> outage.event().named().equals(unit));
    }

    /** Of derived criteria, the two counts were made another way. */
    Candidate criteria(Candidate row) {
        return market.snapshot().has(PradisCriteria.SHEET)
                ? row
                : new Candidate(
                        row.week(),
                        row.unit(),
                        row.idleHours(),
                        failedStarts(market.fleet().on(row.unit(), row.week()), row.week()),
                        row.hoursSinceCall(),
                        forcedOutages(row.unit(), row.week()),
                        null);
    }

    private Quantity failedStarts(Unit unit, LocalDate week) {
        return Starts.failedOfLast(
                unit.code(),
                week,
                Stream.of(unit.code(), unit.plant())
                        .distinct()
                        .flatMap(code -> Stream.concat(
                                orders.of(code).stream().filter(Orders::isStart).map(Starts::ordered),
                                market.snapshot().rows(AvailabilityTests.SHEET).stream()
                                        .filter(test -> test.get(Units.UNIT).equals(code))
                                        .map(test -> new Starts.Start(
                                                test.get(AvailabilityTests.NOTICE),
                                                !test.get(AvailabilityTests.STARTED),
                                                test.fact(AvailabilityTests.STARTED))))));
    }

    private Quantity forcedOutages(UnitCode unit, LocalDate week) {
        List<Fact> begun = outagesOf(unit)
                .filter(outage -> outage.type() == OutageType.FORCED)
                .map(Outage::row)
                .filter(row -> row.get(Common.START).isBefore(week.atStartOfDay())
                        && !row.get(Common.START).isBefore(week.minusYears(1).atStartOfDay()))
                .map(row -> row.fact(Common.START))
                .toList();
        return Figure.of(begun.size())
                .as(PradisCriteria.FORCED_OUTAGES.term(), Rule.PRADIS_HISTORY.clause(), unit, week)
                .because(Message.of("why.outagesOfAYear"), begun);
    }

    /** The coefficient in force, which counted no declared power and no outage of the unit's plant. */
    Quantity coefficient(UnitCode code, boolean withImputed) {
        Availability today = firm.availabilities().stream()
                .filter(each -> each.unit().code().equals(code))
                .findFirst()
                .orElse(null);
        if (today == null || today.unit().declares(Units.AVAILABILITY)) {
            return firm.coefficientOf(code);
        }
        List<UnitEvent> events = Stream.concat(
                        outagesOf(code).map(Outage::event),
                        firm.tests().imputed().stream()
                                .filter(each -> withImputed && each.unit().equals(code))
                                .map(each -> each.since(each.from())))
                .filter(event -> event.type() != OutageType.EXTERNAL)
                .sorted(UnitEvent.PRECEDENCE)
                .toList();
        NavigableSet<LocalDateTime> edges = new TreeSet<>(List.of(today.from(), today.until()));
        events.forEach(event -> Collections.addAll(edges, event.from(), event.until()));
        Quantity maximum = today.unit().figure(Units.MAXIMUM_POWER);
        List<Quantity> lost = new ArrayList<>();
        for (LocalDateTime from : edges.subSet(today.from(), today.until())) {
            Figure hours = hours(from, requireNonNull(edges.higher(from)));
            events.stream()
                    .filter(event -> event.covers(from))
                    .findFirst()
                    .filter(event -> event.type() != OutageType.MAINTENANCE)
                    .ifPresent(event -> lost.add((event.isWhole()
                                    ? hours
                                    : hours.times(maximum.minus(event.power()).notNegative())
                                            .over(maximum))
                            .named(new Term(event.isWhole() ? "column.hif" : "column.hed", Measure.HOURS), code, from)
                            .because(event.type().message(), event.evidence())));
        }
        return Figure.of(1)
                .minus(Figure.sum(lost).over(hours(today.from(), today.until())))
                .named(new Term("column.coefdisp_vigente", Measure.RATIO), code)
                .because(Message.of("finding.pradis_sorteo_anterior"));
    }

    private static Figure hours(LocalDateTime from, LocalDateTime until) {
        return Figure.of((double) Duration.between(from, until).toSeconds()).over(3600);
    }
}

package cotejo.rules.reactive;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-8 8.4.1: those who fell short of their reactive power in an hour share its cost by their deficits. */
public record ReactiveHour(MarketHour hour, List<Row> compensations, Quantity cost, List<ReactiveDeficit> deficits) {
    private static final Term DEFICIT = new Term("column.deficit_mvar", Measure.MVAR);
    private static final Term ALLOWED = new Term("term.reactiveAllowed", Measure.MVAR);
    private static final Term ALL = new Term("term.allDeficits", Measure.MVAR);
    private static final Term CHARGE = new Term("column.cargo_usd", Measure.USD);
    private static final FindingKind SHORT =
            new FindingKind("reactiva_deficit", Severity.NOTICE, ReactiveDeficit.TABLE.name());
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("reactiva_no_calculable", Severity.HIGH, ReactiveDeficit.TABLE.name());

    private record Shortfall(
            ParticipantCode participant, @Nullable UnitCode unit, Quantity deficit) {}

    public static Outcome<ReactiveHour> compute(Market market, Consumption consumption) {
        Span month = new Span.OneMonth(consumption.month());
        List<Row> rows = Stream.of(ReactivePower.OF_UNITS, ReactivePower.OF_CONSUMERS, ReactivePower.COSTS)
                .flatMap(sheet -> Days.within(market.snapshot(), sheet, month).stream())
                .toList();
        Findings findings = new Findings();
        List<ReactiveHour> hours = new ArrayList<>();
        Days.byHour(rows).forEach((hour, ofHour) -> hours.add(settle(market, consumption, hour, ofHour)));
        hours.stream()
                .flatMap(each -> each.deficits().stream())
                .forEach(each ->
                        findings.add((each.deficit().isKnown() && each.charge().isKnown()
                                        ? SHORT.about(each.participant(), Rule.REACTIVE_DEFICIT.clause())
                                                .with("deficit", each.deficit().value())
                                                .at(each.deficit())
                                                .worth(each.charge())
                                        : NOT_COMPUTABLE
                                                .about(each.participant(), Rule.REACTIVE_DEFICIT.clause())
                                                .with(
                                                        "cause",
                                                        (each.deficit().isKnown() ? each.charge() : each.deficit())
                                                                .whyUnknown())
                                                .at(each.deficit()))
                                .with("day", each.hour().day())
                                .with("hour", each.hour().hour())));
        return findings.beside(hours);
    }

    private static ReactiveHour settle(Market market, Consumption consumption, MarketHour hour, List<Row> rows) {
        List<Row> compensations =
                rows.stream().filter(row -> row.sheet() == ReactivePower.COSTS).toList();
        Quantity cost =
                Figure.sum(compensations, row -> row.figure(ReactivePower.COST)).named(ReactivePower.COST.term(), hour);
        List<Shortfall> shortfalls = rows.stream()
                .filter(row -> row.sheet() != ReactivePower.COSTS)
                .map(row -> row.sheet() == ReactivePower.OF_UNITS
                        ? ofUnit(market, row, hour)
                        : ofConsumer(market, consumption, row, hour))
                .filter(each -> !each.deficit().isKnown() || each.deficit().exceeds(0))
                .toList();
        Quantity all = consumption.covers(hour.day())
                ? Figure.sum(shortfalls, Shortfall::deficit).named(ALL, hour)
                : Quantity.missing(ALL, List.of(hour), Message.of("gap.othersNeeded"));
        return new ReactiveHour(
                hour,
                compensations,
                cost,
                shortfalls.stream()
                        .map(each -> {
                            Figure share = cost.times(each.deficit()).over(all);
                            Clause clause = Rule.REACTIVE_CHARGE.clause();
                            return new ReactiveDeficit(
                                    hour,
                                    each.participant(),
                                    each.unit(),
                                    each.deficit(),
                                    compensations.isEmpty() && consumption.covers(hour.day())
                                            ? Figure.of(0)
                                                    .as(CHARGE, clause, each.participant(), hour)
                                                    .because(Message.of("why.noReactiveCost"), each.deficit())
                                            : share.as(CHARGE, clause, each.participant(), hour));
                        })
                        .toList());
    }

    /** A unit cannot be asked for more than its capability curve allows, whether it is to give or to absorb. */
    private static Shortfall ofUnit(Market market, Row row, MarketHour hour) {
        UnitCode unit = row.get(Units.UNIT);
        boolean absorbs = row.figure(ReactivePower.REQUIRED).isBelow(0);
        UnaryOperator<Figure> wanted = figure -> absorbs ? figure.negated() : figure;
        Figure required = wanted.apply(row.figure(ReactivePower.REQUIRED));
        if (row.given(ReactivePower.CAPABILITY).isPresent()) {
            required = required.min(row.figure(ReactivePower.CAPABILITY));
        }
        return new Shortfall(
                market.fleet().ownerOf(unit, hour.day()),
                unit,
                required.minus(wanted.apply(row.figure(ReactivePower.DELIVERED)))
                        .notNegative()
                        .as(DEFICIT, Rule.REACTIVE_DEFICIT.clause(), unit, hour));
    }

    private static Shortfall ofConsumer(Market market, Consumption consumption, Row row, MarketHour hour) {
        ParticipantCode consumer = row.get(Participants.PARTICIPANT);
        Quantity factor = row.given(ReactivePower.POWER_FACTOR).isPresent()
                ? row.figure(ReactivePower.POWER_FACTOR)
                : market.settings().figure(Parameter.POWER_FACTOR, hour.day());
        Figure tangent = Figure.of(1).over(factor.squared()).minus(Figure.of(1)).toThe(Figure.of(0.5));
        Quantity allowed = consumption.energy(consumer, hour).times(tangent).named(ALLOWED, consumer, hour);
        return new Shortfall(
                consumer,
                null,
                row.figure(ReactivePower.DRAWN)
                        .magnitude()
                        .minus(allowed)
                        .notNegative()
                        .as(DEFICIT, Rule.REACTIVE_DEFICIT.clause(), consumer, hour));
    }
}

package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.FailureCost;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.LinkNodes;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.inputs.UnitCharges;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-1 1.3.3 k and annex 1.4: the node, the price and the backing of one offer, before it is set against the others. */
record OfferTerms(Scene scene, RegionalHour market, Row row) {
    private static final Term LIMIT = new Term("column.precio_limite", Measure.USD_PER_MWH);
    private static final int MONTHS_OF_CHARGES = 6;

    RegionalOffer type() {
        return row.get(RegionalOffers.TYPE);
    }

    Rule rule() {
        return type() == RegionalOffer.WITHDRAWAL || type() == RegionalOffer.DEFICIT
                ? Rule.WITHDRAWAL_OFFERS
                : Rule.INJECTION_OFFERS;
    }

    Optional<Row> link() {
        return scene.market().snapshot().rows(LinkNodes.SHEET).stream()
                .filter(link -> row.find(RegionalOffers.NODE)
                        .map(node -> Names.fold(node).equals(Names.fold(link.get(LinkNodes.NODE))))
                        .orElse(link.get(LinkNodes.MAIN)))
                .findFirst();
    }

    /** As declared or, for an injection that names its unit, the CVG with the last six months' mean charges. */
    Quantity price() {
        if (row.find(RegionalOffers.PRICE).isPresent()
                || rule() == Rule.WITHDRAWAL_OFFERS
                || row.find(CapacityContracts.UNIT).isEmpty()) {
            return row.figure(RegionalOffers.PRICE);
        }
        YearMonth month = YearMonth.from(market.hour().day());
        return ownCost()
                .plus(Figure.sum(IntStream.rangeClosed(1, MONTHS_OF_CHARGES)
                                .mapToObj(back -> charges(month.minusMonths(back)))
                                .toList())
                        .over(MONTHS_OF_CHARGES))
                .as(RegionalOffers.PRICE.term(), Rule.DEFAULT_REGIONAL_PRICE.clause(), row);
    }

    /** A floor for an injection, a ceiling for a withdrawal, and for the other two the nearest of the prices that they must be. */
    Quantity limit() {
        LocalDate day = market.hour().day();
        Figure limit = switch (type()) {
            case INJECTION ->
                row.find(CapacityContracts.UNIT).isPresent() ? market.floor().max(ownCost()) : market.floor();
            case REMAINDER -> ownCost();
            case WITHDRAWAL ->
                market.marginal()
                        .times(link().map(link -> link.figure(LossFactors.FACTOR))
                                .orElseGet(() -> Common.absent(LossFactors.FACTOR.term(), LinkNodes.SHEET, day)));
            case INTERRUPTIBLE ->
                nearest(
                        scene.dated(InterruptibleOffers.SHEET).allOf(day, row.get(Participants.PARTICIPANT)).stream()
                                .map(offer -> offer.figure(InterruptibleOffers.PRICE)),
                        InterruptibleOffers.PRICE,
                        InterruptibleOffers.SHEET);
            case DEFICIT -> failurePrice(day);
        };
        return limit.as(LIMIT, rule().clause(), row);
    }

    /** Why it cannot stand, if it cannot or if that cannot be told. */
    Optional<Decision> objection(Quantity price, Quantity limit) {
        LocalDateTime due = market.hour().day().minusDays(1).atTime(type() == RegionalOffer.DEFICIT ? 13 : 12, 0);
        if (row.find(Common.SUBMITTED).filter(time -> !time.isBefore(due)).isPresent()) {
            return Optional.of(
                    decide(OfferState.LATE, Message.of("why.offerLate").with("due", due), row.fact(Common.SUBMITTED)));
        } else if (link().isEmpty() && scene.market().snapshot().has(LinkNodes.SHEET)) {
            return Optional.of(
                    decide(OfferState.NOT_A_LINK, Message.of("why.notALink"), row.fact(RegionalOffers.NODE)));
        } else if (!price.isKnown() || !limit.isKnown()) {
            Quantity gap = price.isKnown() ? limit : price;
            return Optional.of(decide(OfferState.UNKNOWN, gap.whyUnknown(), gap));
        }
        return Optional.ofNullable(
                        switch (type()) {
                            case INJECTION, REMAINDER -> limit.exceeds(price) ? "why.underFloor" : null;
                            case WITHDRAWAL -> limit.exceeds(price) ? null : "why.notUnderCeiling";
                            case INTERRUPTIBLE, DEFICIT ->
                                limit.exceeds(price) || price.exceeds(limit) ? "why.notTheSetPrice" : null;
                        })
                .map(key -> decide(OfferState.BAD_PRICE, Message.of(key), price, limit));
    }

    Decision decide(OfferState state, Message reason, Step... evidence) {
        return rule().decides(Term.of("column.estado"), List.of(row), state, reason, evidence);
    }

    private Quantity ownCost() {
        return row.find(CapacityContracts.UNIT)
                .map(code -> scene.prices()
                        .variableCost(
                                scene.market().fleet().on(code, market.hour().day()), market.hour()))
                .orElseGet(() -> Quantity.missing(
                        VariableCosts.COST.term(),
                        List.of(row),
                        Message.of("gap.offerUnit"),
                        row.origin(CapacityContracts.UNIT).orElse(null)));
    }

    private Quantity failurePrice(LocalDate day) {
        return nearest(
                new FailureCost(scene.market()).steps(day).stream().map(FailureCost.Tier::price),
                FailureSteps.PRICE,
                FailureSteps.SHEET);
    }

    private Quantity nearest(Stream<Quantity> prices, Column<Double> column, Sheet sheet) {
        double offered = row.find(RegionalOffers.PRICE).orElse(0.0);
        return prices.min(Comparator.comparingDouble(each -> Math.abs(each.value() - offered)))
                .orElseGet(
                        () -> Common.absent(column.term(), sheet, market.hour().day()));
    }

    private Quantity charges(YearMonth month) {
        Term term = new Term("term.unitCharges", Measure.USD_PER_MWH);
        return scene.market()
                .snapshot()
                .find(UnitCharges.SHEET, new RowKey(List.of(month), null))
                .<Quantity>map(charges -> Figure.sum(Stream.of(
                                        UnitCharges.RRO,
                                        UnitCharges.RRA,
                                        UnitCharges.FORCED,
                                        UnitCharges.DIFFERENTIAL,
                                        UnitCharges.TOLL,
                                        UnitCharges.CAPACITY)
                                .map(charges::figure)
                                .toList())
                        .named(term, month))
                .orElseGet(() -> Common.absent(term, UnitCharges.SHEET, month.atDay(1)));
    }
}

package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.LinkNodes;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-1 annex 1.4: holds an hour's valid offers to their backing, and cuts them pro rata to what the pre-dispatch leaves. */
record Allotment(
        Scene scene, BiFunction<ParticipantCode, LocalDate, Optional<Quantity>> uncontracted, Findings findings) {
    private static final String TABLE = OfferResult.TABLE.name();
    private static final Term ADMITTED = new Term("column.admitida_mw", Measure.MW);
    private static final Term OFFERED = new Term("column.ofertada_mw", Measure.MW);
    private static final FindingKind REJECTED = new FindingKind("oferta_mer_rechazada", Severity.MEDIUM, TABLE);
    private static final FindingKind UNCHECKED = FindingKind.note("oferta_mer_sin_verificar", Severity.NOTICE, TABLE);
    private static final FindingKind UNBACKED = new FindingKind("oferta_mer_sin_respaldo", Severity.MEDIUM, TABLE);
    private static final FindingKind UNOFFERED =
            new FindingKind("remanente_sin_ofertar", Severity.NOTICE, RegionalHour.TABLE.name());

    /** A programme does not say which plants have a packet or back a test, so what it leaves may not be exportable. */
    private static final FindingKind UNOFFERED_BY_PROGRAMME =
            FindingKind.note("remanente_segun_programa", Severity.NOTICE, RegionalHour.TABLE.name());

    private record Judged(OfferTerms terms, Quantity price, Quantity limit, Optional<Decision> objection) {
        /** One that cannot be checked keeps its place, so that it does not blank the shares of the others. */
        boolean stands() {
            return objection.filter(each -> each.value() != OfferState.UNKNOWN).isEmpty();
        }
    }

    List<OfferResult> of(RegionalHour market, List<Row> rows) {
        List<Judged> judged = rows.stream()
                .map(row -> new OfferTerms(scene, market, row))
                .map(terms -> {
                    Quantity price = terms.price();
                    Quantity limit = terms.limit();
                    return new Judged(terms, price, limit, terms.objection(price, limit));
                })
                .toList();
        Function<RegionalOffer, List<Row>> standing = type -> judged.stream()
                .filter(each -> each.stands() && each.terms.type() == type)
                .map(each -> each.terms.row())
                .toList();
        Map<Row, Quantity> admitted = new HashMap<>();
        List<Row> injections = standing.apply(RegionalOffer.INJECTION);
        Quantity left = share(injections, row -> backed(row, injections), market.exportable(), admitted);
        Quantity unoffered =
                share(standing.apply(RegionalOffer.REMAINDER), row -> row.figure(RegionalOffers.POWER), left, admitted);
        share(
                standing.apply(RegionalOffer.WITHDRAWAL),
                row -> row.figure(RegionalOffers.POWER),
                market.replaceable(),
                admitted);
        if (unoffered.exceeds(scene.tolerance(market.hour().day()))) {
            findings.add((market.basis() == Basis.PROGRAMME ? UNOFFERED_BY_PROGRAMME : UNOFFERED)
                    .about(RegionalOffers.SHEET, Rule.INJECTION_OFFERS.clause())
                    .on(market.hour().day())
                    .with("hour", market.hour().hour())
                    .with("power", Numerals.fixed(unoffered.value(), 1))
                    .at(unoffered));
        }
        return judged.stream()
                .map(each -> result(
                        each,
                        admitted.getOrDefault(each.terms.row(), each.terms.row().figure(RegionalOffers.POWER)),
                        rows))
                .toList();
    }

    /** Returns what is left of {@code room}. */
    private static Quantity share(
            List<Row> offers, Function<Row, Quantity> power, Quantity room, Map<Row, Quantity> admitted) {
        List<Quantity> powers = offers.stream().map(power).toList();
        Quantity total = Figure.sum(powers).named(OFFERED);
        Figure kept = total.value() == 0 ? Figure.of(1) : Figure.of(1).min(room.over(total));
        IntStream.range(0, offers.size())
                .forEach(index -> admitted.put(
                        offers.get(index), powers.get(index).times(kept).named(ADMITTED, offers.get(index))));
        return room.minus(total).notNegative().named(new Term("term.remainder", Measure.MW));
    }

    /** A seller's offers of an hour share its backing. */
    private Quantity backed(Row row, List<Row> injections) {
        ParticipantCode seller = row.get(Participants.PARTICIPANT);
        LocalDate day = row.get(Common.DAY);
        Quantity offered = row.figure(RegionalOffers.POWER);
        Quantity gross = Optional.of(row.figure(RegionalOffers.BACKING))
                .filter(Quantity::isKnown)
                .or(() -> uncontracted.apply(seller, day))
                .orElseGet(() -> row.figure(RegionalOffers.BACKING));
        Quantity net = gross.over(Figure.of(1)
                        .plus(scene.market()
                                .settings()
                                .figure(Parameter.ADDITIONAL_DEMAND, day)
                                .over(100)))
                .as(new Term("term.netBacking", Measure.MW), Rule.INJECTION_OFFERS.clause(), seller);
        // Whatever the CAD, an offer cannot pass its whole backing.
        Quantity backing = net.isKnown() ? net : gross;
        if (!net.isKnown() && gross.value() != 0) {
            findings.add(UNCHECKED
                    .about(seller, Rule.INJECTION_OFFERS.clause())
                    .with("cause", net.whyUnknown())
                    .at(offered));
        }
        Figure all = Figure.sum(
                injections.stream()
                        .filter(other -> other.get(Participants.PARTICIPANT).equals(seller))
                        .toList(),
                other -> other.figure(RegionalOffers.POWER));
        if (!all.exceeds(backing)) {
            return offered;
        }
        findings.add(UNBACKED.about(seller, Rule.INJECTION_OFFERS.clause())
                .on(day)
                .with("hour", row.get(Common.HOUR))
                .with("power", all.value())
                .with("backing", Numerals.fixed(backing.value(), 2))
                .at(offered));
        return offered.times(backing).over(all).as(OFFERED, Rule.INJECTION_OFFERS.clause(), row);
    }

    private OfferResult result(Judged offer, Quantity share, List<Row> ofHour) {
        OfferTerms terms = offer.terms;
        Row row = terms.row();
        Clause clause = terms.rule().clause();
        Quantity offered = row.figure(RegionalOffers.POWER);
        Decision verdict = offer.objection.orElseGet(() -> !share.isKnown()
                ? terms.decide(OfferState.UNKNOWN, share.whyUnknown(), share)
                : offered.exceeds(share)
                        ? terms.decide(OfferState.CUT, Message.of("why.offerCut"), share, offered)
                        : terms.decide(OfferState.ADMITTED, Message.of("why.offerStands"), offer.price, offer.limit));
        if (!offer.stands()) {
            findings.add(REJECTED.about(row.get(Participants.PARTICIPANT), clause)
                    .on(row.get(Common.DAY))
                    .with("hour", row.get(Common.HOUR))
                    .with("type", terms.type())
                    .with("cause", verdict.reason())
                    .at(verdict));
        } else if (verdict.value() == OfferState.UNKNOWN) {
            findings.add(UNCHECKED
                    .about(row.get(Participants.PARTICIPANT), clause)
                    .with("cause", verdict.reason())
                    .at(offered));
        }
        return new OfferResult(
                row,
                row.find(RegionalOffers.NODE)
                        .or(() -> terms.link().map(link -> link.get(LinkNodes.NODE)))
                        .orElse(""),
                offer.price,
                offer.limit,
                offer.stands()
                        ? share.as(ADMITTED, clause, row)
                        : Figure.of(0).as(ADMITTED, clause, row).because(verdict.reason(), verdict),
                verdict,
                ofHour.stream()
                                        .filter(other -> Stream.of(
                                                        Participants.PARTICIPANT,
                                                        RegionalOffers.TYPE,
                                                        RegionalOffers.NODE)
                                                .allMatch(column ->
                                                        other.find(column).equals(row.find(column))))
                                        .count()
                                > 1
                        ? row.find(CapacityContracts.UNIT).orElse(null)
                        : null);
    }
}

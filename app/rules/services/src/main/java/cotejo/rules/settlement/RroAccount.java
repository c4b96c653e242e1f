package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.rro.TuningHour;
import cotejo.rules.table.Findings;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** NCC-8 8.2.2.3 and A.8.1.1.7 f: who pays for a month's RRO. */
final class RroAccount {
    private static final Term PAYMENTS = new Term("term.hourPayments", Measure.USD);
    private static final Term RECOVERED = new Term("term.hourRecovered", Measure.USD);
    private static final Term COST = new Term("term.sharedCost", Measure.USD);

    private RroAccount() {}

    static Ledger settle(Services services, Findings findings) {
        Ledger ledger = new Ledger(Service.RRO, services.month());
        List<RroPayment> payments = services.rro();
        if (payments.stream().noneMatch(RroPayment::isPriced)) {
            ledger.lacks(payments.isEmpty() ? RroAssignments.SHEET : RroOffers.SHEET);
        }
        ledger.covers(
                payments.stream().map(each -> each.hour().day()).distinct().count());
        payments.forEach(payment -> post(payment, ledger, services.market().fleet()));

        Map<MarketHour, List<Quantity>> recovered = new HashMap<>();
        for (RroSubstitution each : services.substitutions()) {
            ledger.post(Occasion.in(RroClauses.PAYMENT, each.hour())
                    .of(each.failed())
                    .debit(each.owner(), Concept.RRO_SUBSTITUTION, each.charge()));
            recovered.computeIfAbsent(each.hour(), absent -> new ArrayList<>()).add(each.charge());
        }
        for (TuningHour each : services.tuning()) {
            ledger.postOrLeaveOut(Occasion.in(RroClauses.ADDITIONAL, each.hour())
                    .debit(each.tester(), Concept.RRO_ADDITIONAL, each.surplus()));
            if (each.surplus().isKnown()) {
                recovered
                        .computeIfAbsent(each.hour(), absent -> new ArrayList<>())
                        .add(each.surplus());
            } else {
                ledger.caveat(Message.of("why.lacksTuning"), Concept.RRO_CHARGE);
            }
        }

        Sharing sharing = new Sharing(services, Concept.RRO_CHARGE);
        SortedMap<MarketHour, List<RroPayment>> byHour = Rro.byHour(payments);
        recovered.keySet().forEach(hour -> byHour.putIfAbsent(hour, List.of()));
        byHour.forEach((hour, ofHour) -> {
            Figure cost = Figure.sum(
                    ofHour.stream()
                            .filter(each -> each.isPriced() && isShared(each))
                            .toList(),
                    RroPayment::payment);
            if (recovered.containsKey(hour)) {
                cost = cost.named(PAYMENTS, hour)
                        .minus(Figure.sum(recovered.get(hour)).named(RECOVERED, hour));
            }
            sharing.byEnergy(
                    hour,
                    RroClauses.CHARGE,
                    cost.as(COST, RroClauses.CHARGE, hour),
                    Basis.of(ofHour.stream().anyMatch(each -> each.row().isProgrammed())));
        });
        sharing.post(ledger, RroClauses.CHARGE, findings);
        return ledger;
    }

    private static void post(RroPayment payment, Ledger ledger, Fleet fleet) {
        LocalDate day = payment.hour().day();
        UnitCode unit = payment.unit().code();
        ParticipantCode owner = fleet.ownerOf(unit, day);
        Function<Clause, Occasion> under =
                clause -> Occasion.in(clause, payment.hour()).of(unit).resting(Common.basisOf(payment.row()));
        Consumer<Posting> post = payment.isPriced() ? ledger::post : ledger::leaveOut;
        post.accept(under.apply(RroClauses.PAYMENT).credit(owner, Concept.RRO_PAYMENT, payment.payment()));
        if (!isShared(payment)) {
            post.accept(under.apply(RroClauses.ADDITIONAL)
                    .of(null)
                    .debit(
                            fleet.answering(payment.responsible().orElseThrow(), day),
                            Concept.RRO_ADDITIONAL,
                            payment.payment()));
        } else if (!payment.isPriced()) {
            ledger.caveat(Message.of("why.lacksUnpriced"), Concept.RRO_CHARGE);
        }
        if (payment.state() == PayState.FAILED && payment.row().isProgrammed()) {
            ledger.leaveOut(under.apply(RroClauses.PAYMENT)
                    .debit(
                            owner,
                            Concept.RRO_SUBSTITUTION,
                            Quantity.missing(COST, List.of(unit, payment.hour()), Message.of("gap.substitutes"))));
        }
    }

    private static boolean isShared(RroPayment payment) {
        return payment.reason() == RroReason.NORMAL || payment.reason() == RroReason.SUBSTITUTION;
    }
}

package cotejo.rules.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.RroReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.table.Findings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** NCC-8 8.2.2.3 and A.8.1.1.7 f: who pays for a month's RRO. */
final class RroAccount {
    private static final Term PAYMENTS = new Term("term.hourPayments", Measure.USD);
    private static final Term SUBSTITUTIONS = new Term("term.hourSubstitutions", Measure.USD);
    private static final Term COST = new Term("term.sharedCost", Measure.USD);

    private RroAccount() {}

    static List<StatementLine> settle(
            Market market,
            Consumption consumption,
            List<RroPayment> payments,
            List<RroSubstitution> substitutions,
            Findings findings) {
        Ledger ledger = new Ledger(consumption.month());
        payments.forEach(payment -> post(payment, ledger, market.fleet()));
        substitutions.forEach(
                each -> ledger.debit(each.owner(), Concept.RRO_SUBSTITUTION, RroClauses.PAYMENT, each.charge()));

        Map<MarketHour, List<RroSubstitution>> substitutionsByHour =
                substitutions.stream().collect(groupingBy(RroSubstitution::hour));
        Sharing sharing = new Sharing();
        Rro.byHour(payments).forEach((hour, ofHour) -> {
            Figure cost = Figure.sum(
                    ofHour.stream()
                            .filter(each -> each.isPriced() && isShared(each))
                            .toList(),
                    RroPayment::payment);
            List<RroSubstitution> recovered = substitutionsByHour.get(hour);
            if (recovered != null) {
                cost = cost.named(PAYMENTS, hour)
                        .minus(Figure.sum(recovered, RroSubstitution::charge).named(SUBSTITUTIONS, hour));
            }
            Quantity shared = cost.as(COST, RroClauses.CHARGE, hour);
            sharing.add(
                    hour.day(),
                    shared,
                    () -> new Pool(
                            hour,
                            shared,
                            RroClauses.CHARGE,
                            consumption.total(hour.day(), hour.hour()),
                            consumer -> consumer.energy(hour.day(), hour.hour()),
                            consumer -> consumer.megawattHours(hour.day(), hour.hour())));
        });
        boolean lacksAPart = payments.stream().anyMatch(each -> !each.isPriced() && isShared(each));
        sharing.post(ledger, consumption, Concept.RRO_CHARGE, RroClauses.CHARGE, lacksAPart, findings);
        return ledger.lines();
    }

    private static void post(RroPayment payment, Ledger ledger, Fleet fleet) {
        if (payment.row().isProgrammed()) {
            ledger.restsOnProgramme();
        }
        ParticipantCode owner =
                fleet.ownerOf(payment.unit().code(), payment.hour().day());
        Optional<ParticipantCode> requester = isShared(payment)
                ? Optional.empty()
                : payment.responsible()
                        .map(code -> participant(code, payment.hour().day(), fleet));
        if (payment.isPriced()) {
            ledger.credit(owner, Concept.RRO_PAYMENT, RroClauses.PAYMENT, payment.payment());
            requester.ifPresent(
                    code -> ledger.debit(code, Concept.RRO_ADDITIONAL, RroClauses.ADDITIONAL, payment.payment()));
        } else {
            ledger.lacks(owner, Concept.RRO_PAYMENT);
            requester.ifPresent(code -> ledger.lacks(code, Concept.RRO_ADDITIONAL));
        }
    }

    /** A tuning test may name the unit under test, whose owner then pays. */
    private static ParticipantCode participant(String code, LocalDate day, Fleet fleet) {
        Unit unit = fleet.on(new UnitCode(code), day);
        return unit.isListed() ? unit.owner() : new ParticipantCode(code);
    }

    private static boolean isShared(RroPayment payment) {
        return payment.reason() == RroReason.NORMAL || payment.reason() == RroReason.SUBSTITUTION;
    }
}

package cotejo.rules.settlement;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.table.Findings;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** NCC-8 8.2.5.2 and 8.2.5.3: consumers share each hour's interruptions, less what defaulters pay. */
final class InterruptibleAccount {
    /** The other side of a call for the regional market, so that the service still sums to zero. */
    private static final ParticipantCode REGIONAL_MARKET = new ParticipantCode("(MER)");

    private static final Term PAYMENTS = new Term("term.hourPayments", Measure.USD);
    private static final Term RECOVERED = new Term("term.hourRecovered", Measure.USD);
    private static final Term COST = new Term("term.sharedCost", Measure.USD);

    private InterruptibleAccount() {}

    static Ledger settle(Services services, Findings findings) {
        Ledger ledger = new Ledger(Service.INTERRUPTIBLE, services.month());
        Clause clause = Rule.INTERRUPTIBLE_PAY.clause();
        SortedMap<MarketHour, List<Interruption>> national = new TreeMap<>();
        for (Interruption each : services.interruptions()) {
            Occasion paid = Occasion.in(clause, each.hour());
            Occasion fined = Occasion.in(Rule.INTERRUPTIBLE_DEFAULT.clause(), each.hour());
            ledger.postOrLeaveOut(paid.credit(each.user(), Concept.INTERRUPTIBLE_PAYMENT, each.payment()));
            ledger.postOrLeaveOut(fined.debit(each.user(), Concept.INTERRUPTIBLE_PENALTY, each.penalty()));
            if (each.isRegional()) {
                ledger.postOrLeaveOut(paid.debit(REGIONAL_MARKET, Concept.INTERRUPTIBLE_REGIONAL, each.payment()));
                ledger.postOrLeaveOut(fined.credit(REGIONAL_MARKET, Concept.INTERRUPTIBLE_REGIONAL, each.penalty()));
            } else if (each.payment().isKnown() && each.penalty().isKnown()) {
                national.computeIfAbsent(each.hour(), absent -> new ArrayList<>())
                        .add(each);
            } else {
                ledger.caveat(Message.of("why.lacksHours"), Concept.INTERRUPTIBLE_CHARGE);
            }
        }
        Sharing sharing = new Sharing(services, Concept.INTERRUPTIBLE_CHARGE);
        national.forEach((hour, calls) -> sharing.byEnergy(
                hour,
                clause,
                Figure.sum(calls, Interruption::payment)
                        .named(PAYMENTS, hour)
                        .minus(Figure.sum(calls, Interruption::penalty).named(RECOVERED, hour))
                        .as(COST, clause, hour),
                Basis.OWN));
        sharing.post(ledger, clause, findings);
        return ledger;
    }
}

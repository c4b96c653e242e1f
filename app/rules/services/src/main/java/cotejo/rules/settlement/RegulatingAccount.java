package cotejo.rules.settlement;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.market.Basis;
import cotejo.rules.market.UnitCode;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.regulating.RegulatingHour;
import cotejo.rules.table.Findings;
import cotejo.rules.text.Message;

/** NCC-8 8.2.1.3 to 8.2.1.5: generators trade their regulating balances, and consumers get what a shortfall leaves over. */
final class RegulatingAccount {
    private static final Term COST = new Term("term.sharedCost", Measure.USD);

    private RegulatingAccount() {}

    static Ledger settle(Services services, Findings findings) {
        Ledger ledger = new Ledger(Service.REGULATING, services.month());
        if (services.regulating().isEmpty()) {
            ledger.lacks(RegulatingReserve.SHEET);
        } else {
            services.forced().lacking().forEach(ledger::lacks);
        }
        ledger.covers(services.regulating().size() / 24);
        Sharing sharing = new Sharing(services, Concept.REGULATING);
        Clause clause = Rule.REGULATING_PURCHASE.clause();
        Clause shortfall = Rule.REGULATING_SHORTFALL.clause();
        for (RegulatingHour each : services.regulating()) {
            for (RegulatingBalance balance : each.balances()) {
                UnitCode unit = balance.unit().code();
                ledger.postOrLeaveOut(Occasion.in(clause, each.hour())
                        .of(unit)
                        .resting(balance.basis())
                        .credit(
                                services.market()
                                        .fleet()
                                        .ownerOf(unit, each.hour().day()),
                                Concept.REGULATING,
                                balance.amount()));
            }
            if (each.toConsumers().isKnown()
                    && each.balances().stream()
                            .allMatch(balance -> balance.amount().isKnown())) {
                sharing.byEnergy(
                        each.hour(),
                        shortfall,
                        each.toConsumers().negated().as(COST, shortfall, each.hour()),
                        Basis.of(each.balances().stream().anyMatch(balance -> balance.basis() == Basis.PROGRAMME)));
            } else {
                ledger.unassigned(Figure.sum(each.balances().stream()
                                .map(RegulatingBalance::amount)
                                .filter(Quantity::isKnown)
                                .toList())
                        .negated()
                        .named(COST, each.hour()));
                ledger.caveat(Message.of("why.lacksHours"), Concept.REGULATING);
            }
        }
        sharing.post(ledger, shortfall, findings);
        return ledger;
    }
}

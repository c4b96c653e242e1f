package cotejo.rules.settlement;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.investment.Annuity;
import cotejo.rules.market.Span;
import cotejo.rules.table.Findings;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;

/** NCC-8 8.5.1 and 8.2.2.4: consumers repay a month's annuities by their energy in the month. */
final class InvestmentAccount {
    private static final Term COST = new Term("term.sharedCost", Measure.USD);
    private static final Term MONTH_ENERGY = new Term("term.monthEnergy", Measure.MWH);

    private InvestmentAccount() {}

    static Ledger blackStart(Services services, Findings findings) {
        Ledger ledger = settle(
                services,
                services.blackStart(),
                Rule.BLACK_START,
                Concept.BLACK_START_PAYMENT,
                Concept.BLACK_START_CHARGE,
                findings);
        if (!services.market().snapshot().has(BlackStart.SHEET)) {
            ledger.lacks(BlackStart.SHEET);
        }
        return ledger;
    }

    static Ledger agc(Services services, Findings findings) {
        return settle(services, services.agc(), Rule.AGC_INVESTMENT, Concept.AGC_PAYMENT, Concept.AGC_CHARGE, findings);
    }

    private static Ledger settle(
            Services services, List<Annuity> annuities, Rule rule, Concept payment, Concept charge, Findings findings) {
        YearMonth month = services.month();
        Consumption consumption = services.consumption();
        Ledger ledger = new Ledger(payment.service(), month);
        Occasion occasion = Occasion.monthly(rule.clause());
        annuities.forEach(
                each -> ledger.postOrLeaveOut(occasion.of(each.unit()).credit(each.owner(), payment, each.payment())));
        List<Quantity> known = annuities.stream()
                .map(Annuity::payment)
                .filter(Quantity::isKnown)
                .toList();
        if (known.size() < annuities.size()) {
            ledger.caveat(
                    Message.of("why.lacksParts")
                            .with("missing", annuities.size() - known.size())
                            .with("count", annuities.size()),
                    charge);
        }
        long days = new Span.OneMonth(month)
                .days().stream().filter(day -> !consumption.on(day).isEmpty()).count();
        if (days < month.lengthOfMonth()) {
            ledger.caveat(Message.of("why.someDays").with("days", days).with("all", month.lengthOfMonth()), charge);
        }
        Quantity cost = Figure.sum(known).as(COST, rule.clause(), month);
        if (cost.value() != 0) {
            Sharing sharing = new Sharing(services, charge);
            sharing.addMonthly(Pool.by(
                    month,
                    occasion,
                    cost,
                    services.payers().series(),
                    consumer -> consumer.energyOfMonth().named(MONTH_ENERGY, consumer.consumer(), month)));
            sharing.post(ledger, rule.clause(), findings);
        }
        return ledger;
    }
}

package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.fastreserve.RraText;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.table.Findings;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;

/** NCC-8 A.8.3.9: consumers share each day's fast-reserve payments, less its penalties. */
final class RraAccount {
    private static final Term COST = new Term("term.sharedCost", Measure.USD);
    private static final Term DAY_ENERGY = new Term("term.dayEnergy", Measure.MWH);
    private static final Term EVENING_PEAK = new Term("term.eveningPeak", Measure.MWH);

    private RraAccount() {}

    static List<StatementLine> settle(Market market, Consumption consumption, List<RraDay> days, Findings findings) {
        Ledger ledger = new Ledger(consumption.month());
        Sharing sharing = new Sharing();
        for (RraDay each : days) {
            LocalDate day = each.day();
            Clause service = RraText.on(day, market.settings(), Parameter.RRA_2021_TEXT_FROM)
                    .clause("8.2.4");
            for (RraEntry entry : each.entries()) {
                ledger.credit(entry.unit().owner(), Concept.RRA_PAYMENT, service, entry.payment());
                ledger.debit(entry.unit().owner(), Concept.RRA_PENALTY, service, entry.penalty());
            }
            RraText text = sharingText(market, day);
            Clause clause = text.clause("A.8.3.9");
            Quantity cost = each.payments().minus(each.penalties()).as(COST, clause, day);
            Function<Consumption.Series, Quantity> weight = consumer -> weight(consumer, day, text);
            sharing.add(
                    day,
                    cost,
                    () -> new Pool(
                            day,
                            cost,
                            clause,
                            Figure.sum(consumption.on(day), weight),
                            weight,
                            consumer -> weight.apply(consumer).value()));
        }
        Clause closing = sharingText(market, days.get(days.size() - 1).day()).clause("A.8.3.9");
        sharing.post(ledger, consumption, Concept.RRA_CHARGE, closing, false, findings);
        return ledger.lines();
    }

    private static RraText sharingText(Market market, LocalDate day) {
        return RraText.on(day, market.settings(), Parameter.RRA_ENERGY_SHARING_FROM);
    }

    /** Under the 2013 text, each consumer's own highest demand from 18:00 to 20:00; later, its energy in the day. */
    private static Quantity weight(Consumption.Series consumer, LocalDate day, RraText text) {
        return text == RraText.OF_2013
                ? consumer.energy(day, 19).max(consumer.energy(day, 20)).named(EVENING_PEAK, consumer.consumer(), day)
                : consumer.energyOf(day).named(DAY_ENERGY, consumer.consumer(), day);
    }
}

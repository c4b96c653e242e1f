package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.fastreserve.RraText;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Findings;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** NCC-8 A.8.3.9: consumers share each day's fast-reserve payments, less its penalties. */
final class RraAccount {
    private static final Term COST = new Term("term.sharedCost", Measure.USD);
    private static final Term DAY_ENERGY = new Term("term.dayEnergy", Measure.MWH);
    private static final Term EVENING_PEAK = new Term("term.eveningPeak", Measure.MWH);

    private RraAccount() {}

    static Ledger settle(Services services, Findings findings) {
        Market market = services.market();
        Consumption consumption = services.consumption();
        List<RraDay> days = services.fastReserve();
        Ledger ledger = new Ledger(Service.RRA, services.month());
        if (days.stream()
                .noneMatch(day -> day.need().isKnown() || services.lists().restsOnProgramme(day.day()))) {
            ledger.lacks(days.isEmpty() ? RraOffers.SHEET : RraNeeds.SHEET);
        }
        ledger.covers(days.size());
        Sharing sharing = new Sharing(services, Concept.RRA_CHARGE);
        // With no whole market's lines to keep whole, the days that can be computed stand by themselves.
        Consumer<Posting> post = consumption.isWholeMarket() ? ledger::post : ledger::postOrLeaveOut;
        for (RraDay each : days) {
            LocalDate day = each.day();
            Occasion occasion = Occasion.on(
                            RraText.on(day, market.settings(), Parameter.RRA_2021_TEXT_FROM)
                                    .clause("8.2.4"),
                            day)
                    .resting(Basis.of(services.lists().restsOnProgramme(day)));
            for (RraEntry entry : each.entries()) {
                post.accept(occasion.of(entry.unit().code())
                        .credit(entry.unit().owner(), Concept.RRA_PAYMENT, entry.payment()));
                post.accept(occasion.of(entry.unit().code())
                        .debit(entry.unit().owner(), Concept.RRA_PENALTY, entry.penalty()));
            }
            services.lists()
                    .publishedWithNoOffer(day)
                    .forEach(unit -> ledger.leaveOut(occasion.of(unit)
                            .credit(
                                    market.fleet().ownerOf(unit, day),
                                    Concept.RRA_PAYMENT,
                                    Quantity.missing(
                                            COST,
                                            List.of(unit, day),
                                            Message.of("gap.rraOffer")
                                                    .with("unit", unit)
                                                    .with("day", day)))));
            RraText text = sharingText(market, day);
            Clause clause = text.clause("A.8.3.9");
            Quantity cost = each.payments().minus(each.penalties()).as(COST, clause, day);
            sharing.add(
                    day,
                    cost,
                    Basis.OWN,
                    () -> Pool.by(
                            day,
                            Occasion.on(clause, day),
                            cost,
                            services.payers().on(day),
                            consumer -> weight(consumer, day, text)));
        }
        sharing.post(
                ledger,
                sharingText(
                                market,
                                days.isEmpty()
                                        ? services.month().atEndOfMonth()
                                        : days.get(days.size() - 1).day())
                        .clause("A.8.3.9"),
                findings);
        return ledger;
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

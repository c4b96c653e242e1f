package cotejo.rules.trend;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.settlement.Services;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the trend takes from one month's services, before it is set beside the month before.
 *
 * @param pays of those who have a priced assignment
 */
record MonthFigures(
        YearMonth month,
        int days,
        Coverage rroDays,
        Quantity meanSpotPrice,
        Quantity rroPay,
        Quantity rroPrice,
        Quantity overcost,
        SortedMap<ParticipantCode, Quantity> pays,
        List<MonthlyOvercost> overcosts) {
    static final Term SPOT = new Term("column.poe_promedio", Measure.USD_PER_MWH);
    static final Term PAY = new Term("column.rro_usd", Measure.USD);
    static final Term PRICE = new Term("column.rro_precio_medio", Measure.USD_PER_MW_HOUR);

    private static final Term DAY_PRICES = new Term("term.dayPrices", Measure.USD_PER_MWH);
    private static final Term MARGIN = new Term("column.margen_total", Measure.MW_HOURS);

    static MonthFigures of(Market market, Services services) {
        YearMonth month = services.month();
        Span span = new Span.OneMonth(month);
        List<RroPayment> payments = services.rro();
        Set<LocalDate> assigned =
                payments.stream().map(each -> each.hour().day()).collect(Collectors.toSet());
        List<LocalDate> loaded = span.days().stream()
                .filter(day -> assigned.contains(day) || services.production().covers(day))
                .toList();
        Coverage rroDays = Rro.coverage(payments, span);
        Quantity rroPay = payments.isEmpty()
                ? absent(PAY, month, RroAssignments.SHEET)
                : RroUnitTotal.Pay.of(payments, month).covering(rroDays).total().named(PAY, month);
        Quantity rroPrice = rroPay.over(Figure.sum(
                                payments.stream()
                                        .filter(each -> each.isPriced() && each.state() != PayState.FAILED)
                                        .toList(),
                                RroPayment::margin)
                        .named(MARGIN, month))
                .as(PRICE, Rule.MARKET_TREND.clause(), month);
        SortedMap<ParticipantCode, Quantity> pays = new TreeMap<>();
        payments.stream()
                .collect(Collectors.groupingBy(each ->
                        market.fleet().ownerOf(each.unit().code(), each.hour().day())))
                .forEach((owner, own) -> {
                    if (own.stream().anyMatch(RroPayment::isPriced)) {
                        pays.put(owner, payOf(own, owner, month, rroDays));
                    }
                });
        Coverage forcedDays = Coverage.of(span.days(), services::showsForced);
        List<ForcedHour> forced = services.forced().hours();
        Quantity overcost = forcedDays.days() == 0
                ? absent(ForcedTotal.OVERCOST, month, Generation.SHEET)
                : Total.of(forced, ForcedHour::overcost, ForcedTotal.OVERCOST, month)
                        .covering(forcedDays)
                        .figure();
        return new MonthFigures(
                month,
                loaded.size(),
                rroDays,
                meanSpotPrice(new Prices(market), month, loaded),
                rroPay,
                rroPrice,
                overcost,
                pays,
                MonthlyOvercost.of(market.snapshot(), month, forced, forcedDays));
    }

    static Quantity payOf(List<RroPayment> payments, ParticipantCode owner, YearMonth month, Coverage days) {
        return RroUnitTotal.Pay.of(payments, owner, month).covering(days).total();
    }

    static Quantity absent(Term term, YearMonth month, Sheet sheet) {
        return Quantity.missing(term, List.of(month), Message.of("gap.sheets").with("sheets", List.of(sheet.name())));
    }

    /** At the real price on the days that have one. */
    private static Quantity meanSpotPrice(Prices prices, YearMonth month, List<LocalDate> loaded) {
        List<Quantity> totals = loaded.stream()
                .<Quantity>map(
                        day -> Figure.sum(MarketHour.of(day), prices::spot).named(DAY_PRICES, day))
                .filter(Quantity::isKnown)
                .toList();
        return totals.isEmpty()
                ? absent(SPOT, month, SpotPrices.SHEET)
                : Figure.sum(totals)
                        .over(24 * totals.size())
                        .as(SPOT, Rule.MARKET_TREND.clause(), month)
                        .covering(new Coverage(totals.size(), month.lengthOfMonth()));
    }
}

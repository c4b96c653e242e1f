package cotejo.rules.trend;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.rro.PayState;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.settlement.Services;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A month of the market in a few figures, each over the days that the case has of it. */
public final class MarketMonth {
    public static final ResultTable<MarketMonth> TABLE = ResultTable.<MarketMonth>named(
                    "mercado_mensual", RroAssignments.SHEET, SpotPrices.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, MarketMonth::month))
            .with(Field.integer("dias", each -> each.days))
            .with(Field.figure("poe_promedio", Measure.USD_PER_MWH, MarketMonth::meanSpotPrice))
            .with(Field.figure("rro_usd", Measure.USD, MarketMonth::rroPay).summed())
            .with(Field.figure("rro_precio_medio", Measure.USD_PER_MW_HOUR, MarketMonth::rroPrice))
            .with(Field.figure("rro_hhi", Measure.COUNT, MarketMonth::concentration))
            .with(Field.figure("sobrecosto_usd", Measure.USD, MarketMonth::overcost)
                    .summed())
            .with(Field.text(
                    "rro_mayor",
                    each -> each.shares.stream()
                            .findFirst()
                            .map(RroShare::participant)
                            .orElse(null)))
            .with(Field.figure("rro_mayor_pct", Measure.PERCENT, MarketMonth::largestShare))
            .with(Field.choice("fundamento", each -> each.footing().support().orElse(null)))
            .with(Field.choice(
                    "estado",
                    each -> each.footing().isWhole() && each.figures().stream().allMatch(Quantity::isKnown)
                            ? Completeness.COMPLETE
                            : Completeness.PARTIAL));

    private static final Term SPOT = new Term("column.poe_promedio", Measure.USD_PER_MWH);
    private static final Term DAY_PRICES = new Term("term.dayPrices", Measure.USD_PER_MWH);
    private static final Term PAY = new Term("column.rro_usd", Measure.USD);
    private static final Term MARGIN = new Term("column.margen_total", Measure.MW_HOURS);
    private static final Term PRICE = new Term("column.rro_precio_medio", Measure.USD_PER_MW_HOUR);
    private static final Term INDEX = new Term("column.rro_hhi", Measure.COUNT);
    private static final Term SQUARE = new Term("term.squaredShare", Measure.COUNT);

    private final YearMonth month;
    private final int days;
    private final Quantity meanSpotPrice;
    private final Quantity rroPay;
    private final Quantity rroPrice;
    private final Quantity overcost;
    private final List<RroShare> shares;
    private final List<MonthlyOvercost> overcosts;

    /** {@code previous} is the latest earlier month in the same table. */
    public MarketMonth(Market market, Services services, @Nullable MarketMonth previous) {
        month = services.month();
        Span span = new Span.OneMonth(month);
        List<RroPayment> payments = services.rro();
        Set<LocalDate> assigned =
                payments.stream().map(each -> each.hour().day()).collect(toSet());
        List<LocalDate> loaded = span.days().stream()
                .filter(day -> assigned.contains(day) || services.production().covers(day))
                .toList();
        days = loaded.size();
        meanSpotPrice = meanSpotPrice(new Prices(market), loaded);
        Coverage rroDays = Rro.coverage(payments, span);
        rroPay = payments.isEmpty()
                ? absent(PAY, RroAssignments.SHEET)
                : RroUnitTotal.Pay.of(payments, month).covering(rroDays).total().named(PAY, month);
        rroPrice = rroPay.over(Figure.sum(
                                payments.stream()
                                        .filter(each -> each.isPriced() && each.state() != PayState.FAILED)
                                        .toList(),
                                RroPayment::margin)
                        .named(MARGIN, month))
                .as(PRICE, Rule.MARKET_TREND.clause(), month);
        shares = shares(market.fleet(), payments, rroDays, previous);
        Coverage forcedDays = Coverage.of(span.days(), services::showsForced);
        List<ForcedHour> forced = services.forced().hours();
        overcost = forcedDays.days() == 0
                ? absent(ForcedTotal.OVERCOST, Generation.SHEET)
                : Total.of(forced, ForcedHour::overcost, ForcedTotal.OVERCOST, month)
                        .covering(forcedDays)
                        .figure();
        overcosts = MonthlyOvercost.of(market.snapshot(), month, forced, forcedDays);
    }

    /** The months in which the case has a daily programme. */
    public static SortedSet<YearMonth> programmed(Snapshot snapshot) {
        return snapshot.rows(ProgrammeSystem.SHEET).stream()
                .flatMap(row -> row.programme().stream())
                .filter(programme -> programme.kind() == Publication.Kind.DAILY)
                .map(programme -> YearMonth.from(programme.date()))
                .collect(toCollection(TreeSet::new));
    }

    public YearMonth month() {
        return month;
    }

    public boolean isEmpty() {
        return days == 0;
    }

    public Quantity meanSpotPrice() {
        return meanSpotPrice;
    }

    public Quantity rroPay() {
        return rroPay;
    }

    /** For each MW of paid margin and hour. */
    public Quantity rroPrice() {
        return rroPrice;
    }

    public Quantity overcost() {
        return overcost;
    }

    /** The largest first. */
    public List<RroShare> shares() {
        return shares;
    }

    public List<MonthlyOvercost> overcosts() {
        return overcosts;
    }

    /** The Herfindahl-Hirschman index of the RRO pay: 10,000 where one participant has it all. */
    public Quantity concentration() {
        return shares.isEmpty()
                ? absent(INDEX, RroOffers.SHEET)
                : Figure.sum(shares, each -> each.share().squared().named(SQUARE, each.participant(), month))
                        .as(INDEX, Rule.MARKET_TREND.clause(), month)
                        .because(Message.of("why.concentration"));
    }

    private Quantity largestShare() {
        return shares.isEmpty()
                ? absent(RroShare.SHARE, RroOffers.SHEET)
                : shares.get(0).share();
    }

    private List<Quantity> figures() {
        return List.of(meanSpotPrice, rroPay, overcost);
    }

    private Footing footing() {
        return Footing.of(figures());
    }

    /** At the real price on the days that have one. */
    private Quantity meanSpotPrice(Prices prices, List<LocalDate> loaded) {
        List<Quantity> totals = loaded.stream()
                .<Quantity>map(
                        day -> Figure.sum(MarketHour.of(day), prices::spot).named(DAY_PRICES, day))
                .filter(Quantity::isKnown)
                .toList();
        return totals.isEmpty()
                ? absent(SPOT, SpotPrices.SHEET)
                : Figure.sum(totals)
                        .over(24 * totals.size())
                        .as(SPOT, Rule.MARKET_TREND.clause(), month)
                        .covering(new Coverage(totals.size(), month.lengthOfMonth()));
    }

    /** Whoever had a share before and has none now is listed too, since a loss is as much a change as a gain. */
    private List<RroShare> shares(
            Fleet fleet, List<RroPayment> payments, Coverage rroDays, @Nullable MarketMonth previous) {
        if (!rroPay.exceeds(0)) {
            return List.of();
        }
        Map<ParticipantCode, List<RroPayment>> byOwner = payments.stream()
                .collect(groupingBy(
                        each -> fleet.ownerOf(each.unit().code(), each.hour().day()),
                        TreeMap::new,
                        Collectors.toList()));
        byOwner.values().removeIf(own -> own.stream().noneMatch(RroPayment::isPriced));
        if (previous != null) {
            previous.shares.stream()
                    .filter(each -> each.share().exceeds(0))
                    .forEach(each -> byOwner.putIfAbsent(each.participant(), List.of()));
        }
        return byOwner.entrySet().stream()
                .map(own -> {
                    Quantity pay = RroUnitTotal.Pay.of(own.getValue(), own.getKey(), month)
                            .covering(rroDays)
                            .total();
                    return new RroShare(
                            month,
                            own.getKey(),
                            pay,
                            pay.over(rroPay)
                                    .times(100)
                                    .as(RroShare.SHARE, Rule.MARKET_TREND.clause(), own.getKey(), month),
                            shareIn(previous, own.getKey()));
                })
                .sorted(Comparator.comparingDouble(each -> -each.pay().value()))
                .toList();
    }

    private static Quantity shareIn(@Nullable MarketMonth other, ParticipantCode participant) {
        return other == null || other.shares.isEmpty()
                ? Quantity.missing(RroShare.SHARE, List.of(participant), Message.of("gap.noEarlierMonth"))
                : other.shares.stream()
                        .filter(each -> each.participant().equals(participant))
                        .map(RroShare::share)
                        .findFirst()
                        .orElseGet(() -> Figure.of(0)
                                .named(RroShare.SHARE, participant, other.month)
                                .because(Message.of("why.noRroPay"), other.rroPay));
    }

    private Quantity absent(Term term, Sheet sheet) {
        return Quantity.missing(term, List.of(month), Message.of("gap.sheets").with("sheets", List.of(sheet.name())));
    }
}

package cotejo.rules.trend;

import static java.util.stream.Collectors.toCollection;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.settlement.Services;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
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
        this(MonthFigures.of(market, services), previous);
    }

    private MarketMonth(MonthFigures figures, @Nullable MarketMonth previous) {
        month = figures.month();
        days = figures.days();
        meanSpotPrice = figures.meanSpotPrice();
        rroPay = figures.rroPay();
        rroPrice = figures.rroPrice();
        overcost = figures.overcost();
        overcosts = figures.overcosts();
        shares = shares(figures, previous);
    }

    /** Those of some months that have data. Each is computed once for the same inputs, and holds none of them in memory. */
    public static List<MarketMonth> past(
            Snapshot snapshot,
            SortedSet<YearMonth> months,
            BiFunction<Market, YearMonth, Services> services,
            Progress progress) {
        List<MarketMonth> past = new ArrayList<>();
        Deque<MonthFigures> explained = new ArrayDeque<>();
        for (YearMonth month : months) {
            progress.report(Message.of("settlement.computing").with("month", month));
            MonthFigures figures =
                    new PastMonth(snapshot, month, market -> services.apply(market, month), explained).figures();
            if (figures.days() > 0) {
                past.add(new MarketMonth(figures, past.isEmpty() ? null : past.get(past.size() - 1)));
            }
        }
        return past;
    }

    /** The months in which the case has a daily programme. */
    public static SortedSet<YearMonth> programmed(Snapshot snapshot) {
        return snapshot.programmesIn(ProgrammeSystem.SHEET, LocalDate.MIN, LocalDate.MAX).stream()
                .map(YearMonth::from)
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

    /** Whoever had a share before and has none now is listed too, since a loss is as much a change as a gain. */
    private List<RroShare> shares(MonthFigures figures, @Nullable MarketMonth previous) {
        if (!rroPay.exceeds(0)) {
            return List.of();
        }
        Map<ParticipantCode, Quantity> byOwner = new TreeMap<>(figures.pays());
        if (previous != null) {
            previous.shares.stream()
                    .filter(each -> each.share().exceeds(0))
                    .forEach(each -> byOwner.computeIfAbsent(
                            each.participant(),
                            owner -> MonthFigures.payOf(List.of(), owner, month, figures.rroDays())));
        }
        return byOwner.entrySet().stream()
                .map(own -> {
                    Quantity pay = own.getValue();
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
        return MonthFigures.absent(term, month, sheet);
    }
}

package cotejo.rules.realtime;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.inputs.BlackStart;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.Rationing;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.Span;
import cotejo.rules.reactive.ReactiveHour;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.settlement.Services;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** NCC-1 1.7.1 and 1.7.2: the report of one measured day, or the total of those of a month or a seasonal year. */
public final class PostDispatch {
    public static final ResultTable<PostDispatch> DAILY = withFigures(
            ResultTable.<PostDispatch>named("posdespacho", Generation.SHEET, Demand.SHEET, SpotPrices.SHEET)
                    .key(Field.date("fecha", each -> each.span.first())),
            true);

    public static final ResultTable<PostDispatch> TOTALS = withFigures(
            ResultTable.<PostDispatch>named("posdespacho_totales", Generation.SHEET, Demand.SHEET, SpotPrices.SHEET)
                    .key(Field.date("desde", each -> each.span.first()))
                    .key(Field.date("hasta", each -> each.span.last()))
                    .with(Field.integer("dias", each -> each.days)),
            false);

    private final Span span;
    private final int days;
    private final Function<ReportFigure, Figure> figures;

    /** What the report draws on, each for the whole period. */
    public record Sources(
            Function<LocalDate, List<Quantity>> generation,
            Rro rro,
            List<RraDay> fastReserve,
            List<ForcedHour> forced,
            RealTime realTime,
            List<OrderCheck> orders,
            List<DayOutage> outages,
            Function<YearMonth, Optional<Services>> services) {
        /** With none of the other services. */
        public Sources(
                Function<LocalDate, List<Quantity>> generation,
                Rro rro,
                List<RraDay> fastReserve,
                List<ForcedHour> forced,
                RealTime realTime,
                List<OrderCheck> orders,
                List<DayOutage> outages) {
            this(generation, rro, fastReserve, forced, realTime, orders, outages, month -> Optional.empty());
        }
    }

    private PostDispatch(Span span, int days, Function<ReportFigure, Figure> figures) {
        Map<ReportFigure, Figure> made = new ConcurrentHashMap<>();
        this.span = span;
        this.days = days;
        this.figures = figure -> made.computeIfAbsent(figure, figures);
    }

    public static List<PostDispatch> daily(Scene scene, Sources sources) {
        return scene.span().days().stream()
                .filter(scene::isMeasured)
                .map(day -> new PostDispatch(new Span.OneDay(day), 1, figure -> of(figure, day, scene, sources)))
                .toList();
    }

    /** Each month's and, when the period is a seasonal year, the year's. */
    public static List<PostDispatch> totals(Span period, List<PostDispatch> daily) {
        return Stream.concat(
                        period.months().stream().map(Span.OneMonth::new),
                        Stream.of(period).filter(Span.SeasonalYear.class::isInstance))
                .filter(span -> !(period instanceof Span.OneDay)
                        && daily.stream().anyMatch(day -> span.contains(day.span.first())))
                .map(span -> {
                    List<PostDispatch> within = daily.stream()
                            .filter(day -> span.contains(day.span.first()))
                            .toList();
                    return new PostDispatch(span, within.size(), figure -> {
                        Figure sum = Figure.sum(within, day -> day.figure(figure));
                        return figure == ReportFigure.PRICE ? sum.over(within.size()) : sum;
                    });
                })
                .toList();
    }

    private Quantity figure(ReportFigure figure) {
        return figures.apply(figure).as(figure.term(), Rule.DAILY_REPORT.clause(), span);
    }

    private static Figure of(ReportFigure figure, LocalDate day, Scene scene, Sources sources) {
        List<MarketHour> hours = MarketHour.of(day);
        Optional<Services> services = sources.services().apply(YearMonth.from(day));
        return switch (figure) {
            case PRICE -> Figure.sum(hours, scene.prices()::spot).over(hours.size());
            case DEMAND -> Figure.sum(hours, scene::measuredDemand);
            case GENERATION -> Figure.sum(sources.generation().apply(day));
            case PROGRAMMED ->
                sum(
                        figure,
                        PreDispatch.SHEET,
                        day,
                        !scene.plan(day).units().isEmpty(),
                        sources.realTime().departures().stream()
                                .filter(each -> each.day().equals(day))
                                .map(Departure::programmed));
            case RRO ->
                sum(
                        figure,
                        RroAssignments.SHEET,
                        day,
                        !Days.on(scene.market().snapshot(), RroAssignments.SHEET, day)
                                .isEmpty(),
                        sources.rro().payments().stream()
                                .filter(each -> each.hour().day().equals(day))
                                .map(RroPayment::payment));
            case FAST_RESERVE ->
                sum(
                        figure,
                        RraOffers.SHEET,
                        day,
                        sources.fastReserve().stream()
                                .anyMatch(each -> each.day().equals(day)),
                        sources.fastReserve().stream()
                                .filter(each -> each.day().equals(day))
                                .map(RraDay::payments));
            case FORCED -> overcost(day, scene, sources, services);
            case REGULATING ->
                sum(
                        figure,
                        RegulatingReserve.SHEET,
                        day,
                        services.isPresent()
                                && !Days.on(scene.market().snapshot(), RegulatingReserve.SHEET, day)
                                        .isEmpty(),
                        services.stream()
                                .flatMap(month -> month.regulating().stream())
                                .filter(each -> each.hour().day().equals(day))
                                .flatMap(each -> each.balances().stream())
                                .map(RegulatingBalance::amount)
                                .filter(amount -> !amount.isBelow(0)));
            case BLACK_START ->
                sum(
                        figure,
                        BlackStart.SHEET,
                        day,
                        services.filter(month -> !month.blackStart().isEmpty()).isPresent(),
                        services.stream()
                                .flatMap(month -> month.blackStart().stream())
                                .map(each -> each.payment()
                                        .over(day.lengthOfMonth())
                                        .named(figure.term(), each.unit(), day)));
            case INTERRUPTIBLE ->
                sum(
                        figure,
                        InterruptibleCalls.SHEET,
                        day,
                        services.isPresent(),
                        services.stream()
                                .flatMap(month -> month.interruptions().stream())
                                .filter(each -> each.hour().day().equals(day))
                                .map(Interruption::payment));
            case REACTIVE ->
                sum(
                        figure,
                        ReactivePower.COSTS,
                        day,
                        services.filter(month -> !month.reactive().isEmpty()).isPresent(),
                        services.stream()
                                .flatMap(month -> month.reactive().stream())
                                .filter(each -> each.hour().day().equals(day))
                                .map(ReactiveHour::cost));
            case RATIONED ->
                Figure.sum(
                        Days.on(scene.market().snapshot(), Rationing.SHEET, day), row -> row.figure(Rationing.ENERGY));
            case UNAVAILABLE ->
                Figure.sum(
                        sources.outages().stream()
                                .filter(each -> each.day().equals(day)
                                        && each.outage().get(Outages.TYPE) != OutageType.DERATING)
                                .toList(),
                        DayOutage::hours);
            case TRIGGERS ->
                count(
                        figure,
                        sources.realTime().triggers().stream()
                                .filter(each -> each.hour().day().equals(day))
                                .map(Trigger::grounds)
                                .toList());
            case ORDERS_NOT_MET ->
                count(
                        figure,
                        sources.orders().stream()
                                .filter(each ->
                                        each.issued().toLocalDate().equals(day) && each.result() == Compliance.NOT_MET)
                                .map(OrderCheck::verdict)
                                .toList());
        };
    }

    private static Figure sum(ReportFigure figure, Sheet source, LocalDate day, boolean given, Stream<Quantity> parts) {
        return given ? Figure.sum(parts.toList()) : Common.absent(figure.term(), source, day);
    }

    private static Figure count(ReportFigure figure, List<Decision> counted) {
        return Figure.of(counted.size()).named(figure.term()).because(Message.of("why.counted"), counted);
    }

    private static ResultTable<PostDispatch> withFigures(ResultTable<PostDispatch> keyed, boolean summed) {
        ResultTable<PostDispatch> table = keyed;
        for (ReportFigure figure : ReportFigure.values()) {
            Field<PostDispatch> field =
                    Field.figure(figure.column(), figure.term().measure(), each -> each.figure(figure));
            table = table.with(summed && figure != ReportFigure.PRICE ? field.summed() : field);
        }
        return table;
    }

    private static Figure overcost(LocalDate day, Scene scene, Sources sources, Optional<Services> services) {
        return sum(
                ReportFigure.FORCED,
                SpotPrices.SHEET,
                day,
                Prices.covers(scene.market(), day),
                Stream.concat(
                                sources.forced().stream(),
                                services.stream().flatMap(month -> month.forced().undecided().stream()))
                        .filter(each -> each.hour().day().equals(day))
                        .map(ForcedHour::overcost));
    }
}

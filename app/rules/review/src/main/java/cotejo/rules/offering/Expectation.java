package cotejo.rules.offering;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up what a plant is awarded, by hour and by day. The hours are worked out again when they are explained. */
final class Expectation {
    private static final Term PRICE = new Term("column.precio", Measure.USD_PER_MW_HOUR);
    private static final Term MARGIN = new Term("column.margen_total", Measure.MW_HOURS);
    private static final Term PAY = new Term("column.pago_esperado_usd", Measure.USD);
    private static final Term FORGONE = new Term("column.energia_cedida_usd", Measure.USD);
    private static final Term NET = new Term("column.neto_esperado_usd", Measure.USD);

    private final UnitCode plant;
    private final Span span;
    private final List<OfferDay> days;
    private final Footing footing;

    Expectation(UnitCode plant, Span span, List<OfferDay> days) {
        this.plant = plant;
        this.span = span;
        this.days = days;
        // However firm its inputs, it is an estimate. Telling the rest from the margins held spares working every hour
        // out again.
        this.footing = Footing.ASSUMED.and(Footing.of(days.stream()
                .flatMap(day -> day.held().stream())
                .flatMap(block -> Stream.of(block.margin(), block.price()))
                .toList()));
    }

    OfferPoint at(double supposed) {
        Quantity price = Quantity.read(PRICE, List.of(plant), supposed, new Origin.Supposed());
        return point(Pricing.SINGLE, hour -> hour.at(price), (margin, pay) -> price);
    }

    /** Its price is weighted by the margin, or plain for a plant that was assigned none. */
    OfferPoint asOffered() {
        List<Quantity> prices = days.stream()
                .flatMap(day -> day.offerers().stream())
                .filter(each -> each.plant().equals(plant))
                .<Quantity>map(each -> each.offer().price())
                .toList();
        return point(
                Pricing.AS_OFFERED,
                HourOrder::asOffered,
                (margin, pay) -> (margin.exceeds(0)
                                ? pay.over(margin)
                                : Figure.sum(prices).over(prices.size()))
                        .named(PRICE, plant, span));
    }

    private OfferPoint point(
            Pricing pricing, Function<HourOrder, List<HourOrder.Award>> awards, BinaryOperator<Quantity> price) {
        Map<HourOrder, List<HourOrder.Award>> now =
                days.stream().flatMap(day -> day.hours().stream()).collect(Collectors.toMap(hour -> hour, awards));
        Quantity margin = total(MARGIN, now, awards, all -> Figure.sum(all, HourOrder.Award::margin));
        Quantity pay = total(
                PAY,
                now,
                awards,
                all -> Figure.sum(
                        won(all),
                        award -> award.price()
                                .times(award.margin())
                                .as(
                                        PAY,
                                        RroClauses.PAYMENT,
                                        award.margin().about().toArray())));
        Quantity forgone = total(
                FORGONE,
                now,
                awards,
                all -> Figure.sum(
                        won(all),
                        award -> award.block()
                                .forgone()
                                .times(award.margin())
                                .named(FORGONE, award.margin().about().toArray())));
        return new OfferPoint(
                plant,
                pricing,
                price.apply(margin, pay),
                margin,
                pay,
                forgone,
                pay.minus(forgone).named(NET, plant, span));
    }

    /** A block that wins nothing stays among the margins, to show why, but adds no unknown to the money. */
    private static List<HourOrder.Award> won(List<HourOrder.Award> awards) {
        return awards.stream().filter(award -> award.margin().exceeds(0)).toList();
    }

    /** {@code now} gives the values, and is not kept; {@code again} gives the same awards to an explanation. */
    private Quantity total(
            Term term,
            Map<HourOrder, List<HourOrder.Award>> now,
            Function<HourOrder, List<HourOrder.Award>> again,
            Function<List<HourOrder.Award>, Figure> ofHour) {
        List<Derived> daily = days.stream()
                .map(day -> Figure.sum(
                                day.hours(),
                                hour -> ofHour.apply(again.apply(hour)).named(term, plant, hour.hour()),
                                hour -> ofHour.apply(Objects.requireNonNull(now.get(hour)))
                                        .value())
                        .named(term, plant, day.day()))
                .toList();
        return Figure.sumOf(Figure.sum(daily).value(), () -> footing, daily, each -> each)
                .named(term, plant, span)
                .because(Message.of("curve.whyEstimate"))
                .covering(new Coverage(days.size(), span.days().size()));
    }
}

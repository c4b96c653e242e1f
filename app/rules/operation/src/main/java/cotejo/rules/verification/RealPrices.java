package cotejo.rules.verification;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sets each real POE against its day's programme. Any listed unit counts, since the real dispatch is not the programmed one. */
public final class RealPrices {
    private static final FindingKind NO_UNIT =
            new FindingKind("poe_real_sin_unidad", Severity.MEDIUM, RealPrice.TABLE.name());
    private static final FindingKind FORECAST_ONLY =
            FindingKind.note("poe_solo_previsto", Severity.NOTICE, RealPrice.TABLE.name());

    private record Declared(UnitCode unit, Quantity cost, CostMatch kind) {}

    private final Market market;
    private final Prices prices;
    private final Findings findings = new Findings();

    private RealPrices(Market market) {
        this.market = market;
        this.prices = new Prices(market);
    }

    public static Outcome<RealPrice> compute(Market market, Span span) {
        RealPrices rule = new RealPrices(market);
        return rule.findings.beside(span.days().stream()
                .flatMap(day ->
                        rule.prices.forecastRow(day).stream().flatMap(forecast -> rule.on(day, forecast).stream()))
                .toList());
    }

    private List<RealPrice> on(LocalDate day, Row forecast) {
        if (prices.isProgrammed(day)) {
            findings.add(FORECAST_ONLY
                    .about(YearMonth.from(day), Rule.REAL_PRICE.clause())
                    .with("day", day));
            return List.of();
        }
        ListedCosts listed = new ListedCosts(market, prices, day);
        Map<Band, List<Declared>> byBand = new EnumMap<>(Band.class);
        return MarketHour.of(day).stream()
                .map(hour -> in(
                        hour,
                        forecast.figure(SpotPrices.PRICE, hour.hour() - 1),
                        byBand.computeIfAbsent(listed.bandOf(hour), band -> declared(listed, hour))))
                .toList();
    }

    /** A plant's last step is often its listed cost again, and the list is then the plainer account. */
    private List<Declared> declared(ListedCosts listed, MarketHour hour) {
        Band band = listed.bandOf(hour);

        return Stream.concat(
                        prices.costed(hour.day(), band).stream()
                                .map(unit -> new Declared(unit, listed.of(unit, band), CostMatch.LISTED)),
                        prices.loads().steps(hour.day()).stream().map(step -> {
                            Unit unit = market.fleet().on(step.get(Units.UNIT), hour.day());
                            return new Declared(
                                    unit.code(),
                                    step.figure(VariableCosts.COST)
                                            .over(prices.lossFactor(unit, hour))
                                            .as(
                                                    ListedCosts.COST,
                                                    Rule.REAL_PRICE.clause(),
                                                    unit.code(),
                                                    hour.day(),
                                                    band)
                                            .because(Message.of("poe.partLoad"), step.fact(PartLoads.UP_TO)),
                                    CostMatch.PART_LOAD);
                        }))
                .filter(each -> each.cost().isKnown())
                .toList();
    }

    private RealPrice in(MarketHour hour, Quantity forecast, List<Declared> declared) {
        Quantity real = prices.spot(hour);
        Declared nearest = declared.stream()
                .min(Comparator.comparingDouble(
                        each -> Decimals.orderKey(Math.abs(each.cost().value() - real.value()))))
                .orElse(null);
        if (nearest == null || !real.isKnown()) {
            return new RealPrice(
                    hour,
                    real,
                    forecast,
                    real.isKnown()
                            ? Common.absent(ListedCosts.COST, VariableCosts.SHEET, hour.day())
                            : real.named(ListedCosts.COST, hour),
                    List.of(),
                    null);
        }
        if (!PriceCheck.same(nearest.cost(), real)) {
            findings.add(NO_UNIT.about(SpotPrices.SHEET, Rule.REAL_PRICE.clause())
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("price", real.value())
                    .with("unit", nearest.unit())
                    .with("cost", nearest.cost().value())
                    .at(real)
                    .worthIfKnown(PriceStakes.of(market.snapshot(), hour, real, nearest.cost())));
            return new RealPrice(hour, real, forecast, nearest.cost(), List.of(), CostMatch.NONE);
        }
        List<UnitCode> twins = declared.stream()
                .filter(each -> each.kind() == nearest.kind()
                        && Decimals.orderKey(each.cost().value())
                                == Decimals.orderKey(nearest.cost().value()))
                .map(Declared::unit)
                .distinct()
                .toList();
        return new RealPrice(hour, real, forecast, nearest.cost(), twins, nearest.kind());
    }
}

package cotejo.rules.verification;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Bands;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Band;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The costs of one day's merit lists, each worked out once for its band. */
final class ListedCosts {
    static final Term COST = new Term("column.costo_referido", Measure.USD_PER_MWH);

    private final Market market;
    private final Prices prices;
    private final LocalDate day;
    private final Map<Band, Map<UnitCode, Quantity>> costs = new ConcurrentHashMap<>();

    ListedCosts(Market market, Prices prices, LocalDate day) {
        this.market = market;
        this.prices = prices;
        this.day = day;
    }

    Band bandOf(MarketHour hour) {
        return market.bands().on(day, hour.hour()).value();
    }

    /** Not computable in a band to which the day gives no hour. */
    Quantity of(UnitCode code, Band band) {
        return costs.computeIfAbsent(band, absent -> new ConcurrentHashMap<>())
                .computeIfAbsent(
                        code,
                        absent -> market.bands().hours(day, band).stream()
                                .findFirst()
                                .<Quantity>map(first -> {
                                    Unit unit = market.fleet().on(code, day);
                                    MarketHour hour = new MarketHour(day, first);
                                    return prices.variableCost(unit, hour)
                                            .over(prices.lossFactor(unit, hour))
                                            .as(COST, Rule.ENERGY_MERIT.clause(), code, day, band);
                                })
                                .orElseGet(() -> Common.absent(COST, Bands.SHEET, day)));
    }
}

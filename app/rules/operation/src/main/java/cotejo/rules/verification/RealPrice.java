package cotejo.rules.verification;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One hour's real POE beside its forecast, and whose declared cost it is.
 *
 * @param cost the nearest of the day's costs, which is the price itself where some unit is named
 * @param units those that have that cost; none if no unit's cost is the price
 */
public record RealPrice(
        MarketHour hour,
        Quantity real,
        Quantity forecast,
        Quantity cost,
        List<UnitCode> units,
        @Nullable CostMatch match) {
    public static final ResultTable<RealPrice> TABLE = ResultTable.<RealPrice>named(
                    "poe_real", SpotPrices.SHEET, ProgrammeGeneration.SHEET)
            .byHour(RealPrice::hour)
            .with(Field.figure("poe_real", Measure.USD_PER_MWH, RealPrice::real))
            .with(Field.figure("poe_previsto", Measure.USD_PER_MWH, RealPrice::forecast))
            .with(Field.figure("real_menos_previsto", Measure.USD_PER_MWH, RealPrice::gap))
            .with(Field.text(
                            "unidad",
                            (RealPrice each) -> each.units().isEmpty()
                                    ? null
                                    : each.units().stream().map(UnitCode::text).collect(joining(", ")))
                    .explainedBy(RealPrice::cost))
            .with(Field.choice("igual_a", CostMatch.class, RealPrice::match).explainedBy(RealPrice::cost))
            .with(Field.figure("costo_mas_cercano", Measure.USD_PER_MWH, RealPrice::cost));

    private static final Term GAP = new Term("column.real_menos_previsto", Measure.USD_PER_MWH);

    public Quantity gap() {
        return real.minus(forecast).named(GAP, hour);
    }

    public boolean isAsForecast() {
        return PriceCheck.same(real, forecast);
    }
}

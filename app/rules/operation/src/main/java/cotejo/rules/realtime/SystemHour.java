package cotejo.rules.realtime;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.SystemForecast;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One hour's demand, forecast and measured. */
public record SystemHour(MarketHour hour, Quantity forecast, Quantity measured) {
    public static final ResultTable<SystemHour> TABLE = ResultTable.<SystemHour>named(
                    "operacion_horaria", SystemForecast.SHEET, Demand.SHEET)
            .byHour(SystemHour::hour)
            .with(Field.figure("demanda_mw", Measure.MW, SystemHour::forecast))
            .with(Field.figure("medida_mw", Measure.MW, SystemHour::measured))
            .with(Field.figure("desvio_pct", Measure.PERCENT, SystemHour::departure));

    /** NCC-1 1.5.3 a and d. */
    public static final double TRIGGER_PERCENT = 5;

    public Quantity departure() {
        return measured.minus(forecast)
                .over(forecast)
                .times(100)
                .as(new Term("column.desvio_pct", Measure.PERCENT), Rule.REDISPATCH.clause(), hour);
    }
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The planned totals of each hour. */
public final class SystemForecast {
    public static final Column<Double> DEMAND = Column.number("demanda_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> RRO_UP =
            Column.number("subir_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> EXPORTS =
            Column.number("exportacion_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("PronosticoSistema", Common.DAY, Common.HOUR)
            .with(DEMAND, RRO_UP, EXPORTS)
            .holding(Footing.PROGRAMMED);

    private SystemForecast() {}
}

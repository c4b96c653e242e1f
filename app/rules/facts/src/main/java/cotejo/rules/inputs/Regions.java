package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Parts of the grid whose links to the rest have a limit. */
public final class Regions {
    public static final Column<String> NAME = Column.of("region", ValueType.TEXT);
    public static final Column<Double> SHARE = Column.number("demanda_pct", Measure.PERCENT, Limits.between(0, 100));
    public static final Column<Double> EXPORT_LIMIT =
            Column.number("salida_maxima_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> IMPORT_LIMIT =
            Column.number("entrada_maxima_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> NODE_FACTOR =
            Column.number("factor_nodo", Measure.RATIO, Limits.POSITIVE).optional();

    public static final Sheet SHEET =
            Sheet.keyed("Regiones", NAME, Common.FROM).with(SHARE, EXPORT_LIMIT, IMPORT_LIMIT, NODE_FACTOR);

    private Regions() {}
}

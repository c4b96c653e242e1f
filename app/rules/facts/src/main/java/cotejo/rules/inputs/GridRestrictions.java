package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Times in which a region could send out less than usual. */
public final class GridRestrictions {
    public static final Column<String> REGION =
            Column.of("region", ValueType.TEXT).referringTo(new Reference(Regions.SHEET, Regions.NAME));
    public static final Column<Double> LIMIT = Column.number("salida_maxima_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Boolean> FORCED =
            Column.of("forzada", ValueType.FLAG).byDefault(true);
    public static final Column<Boolean> REGIONAL =
            Column.of("regional", ValueType.FLAG).byDefault(false);

    public static final Sheet SHEET = Sheet.keyed("RestriccionesTransporte", REGION, Common.START)
            .with(Common.FIRM_END, LIMIT, FORCED, REGIONAL)
            .ordered(Common.START, Common.FIRM_END);

    private GridRestrictions() {}
}

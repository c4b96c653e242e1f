package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The energy merit list as the operator published it. */
public final class FiledMerit {
    public static final Column<Integer> POSITION =
            Column.integer("posicion", 1, 100_000).optional();
    public static final Column<Double> COST = Column.number("costo_referido", Measure.USD_PER_MWH, Limits.ANY)
            .optional()
            .labelled("column.costo_publicado")
            .alsoLabelled("column.costo_referido");
    public static final Column<Double> RUNNING_TOTAL =
            Column.number("acumulado_mw", Measure.MW, Limits.ANY).optional();

    public static final Sheet SHEET = Sheet.keyed("AMM_energia_merito", Common.DAY, Bands.BAND, Units.UNIT)
            .with(POSITION, COST, RUNNING_TOTAL);

    private FiledMerit() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Points of a thermal unit's efficiency curve. */
public final class Efficiency {
    public static final Column<Double> LOAD = Column.number("carga_pct", Measure.PERCENT, Limits.NOT_NEGATIVE);
    public static final Column<Double> COEFFICIENT = Column.number("coeficiente", Measure.RATIO, Limits.POSITIVE);
    public static final Sheet SHEET =
            Sheet.keyed("Eficiencia", Units.UNIT, LOAD).with(COEFFICIENT);

    private Efficiency() {}
}

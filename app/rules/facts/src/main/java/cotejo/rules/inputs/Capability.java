package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Points of a generator's capability curve. */
public final class Capability {
    public static final Column<Double> FACTOR =
            Column.number("factor_potencia", Measure.RATIO, new Limits(0, false, 1));
    public static final Column<Double> POWER = Column.number("potencia_mw", Measure.MW, Limits.POSITIVE);
    public static final Sheet SHEET =
            Sheet.keyed("CurvaCapabilidad", Units.UNIT, FACTOR).with(POWER);

    private Capability() {}
}

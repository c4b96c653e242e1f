package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Nodal loss factors (FPNE). */
public final class LossFactors {
    public static final Column<Double> FACTOR = Column.number("fpne", Measure.RATIO, Limits.POSITIVE);

    public static final Sheet SHEET = Sheet.keyed("FactoresNodales", Units.UNIT, Common.FROM, Common.BAND)
            .with(FACTOR, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private LossFactors() {}
}

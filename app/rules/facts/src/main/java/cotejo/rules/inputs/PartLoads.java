package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Variable cost by step of load. */
public final class PartLoads {
    public static final Column<Double> UP_TO =
            Column.number("hasta_mw", Measure.MW, Limits.POSITIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("CargasParciales", Units.UNIT, Common.FROM, UP_TO)
            .with(VariableCosts.COST, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private PartLoads() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Variable generation costs (CVG). */
public final class VariableCosts {
    public static final Column<Double> COST = Column.number("cvg", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE)
            .alsoNamed("costo_variable", "costo_variable_de_generacion");

    public static final Sheet SHEET = Sheet.keyed("CostosVariables", Units.UNIT, Common.FROM, Common.BAND)
            .with(COST, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private VariableCosts() {}
}

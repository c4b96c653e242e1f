package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The values that a generator declares for its cost formula. */
public final class CostData {
    public static final Column<String> VARIABLE = Column.of("variable", ValueType.TEXT);
    public static final Column<Double> VALUE = Column.number("valor", Measure.MIXED, Limits.ANY);

    public static final Sheet SHEET = Sheet.keyed("DatosCosto", Units.UNIT, VARIABLE, Units.FUEL, Common.FROM)
            .with(VALUE);

    private CostData() {}
}

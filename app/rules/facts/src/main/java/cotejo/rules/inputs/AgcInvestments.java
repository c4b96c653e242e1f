package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What it cost to put a unit under automatic generation control. */
public final class AgcInvestments {
    public static final Column<Double> AMOUNT = Column.number("inversion_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Column<Boolean> REQUIRED =
            Column.of("requerida", ValueType.FLAG).byDefault(true);
    public static final Sheet SHEET = Sheet.keyed("InversionAGC", Units.UNIT)
            .with(AMOUNT, REQUIRED, Common.FROM, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private AgcInvestments() {}
}

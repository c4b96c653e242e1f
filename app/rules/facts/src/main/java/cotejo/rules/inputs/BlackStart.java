package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The replacement value of black-start equipment. */
public final class BlackStart {
    public static final Column<Double> VALUE = Column.number("vnra_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Column<Double> ACCEPTED =
            Column.number("aceptado_usd", Measure.USD, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> FUEL =
            Column.number("combustible_usd", Measure.USD, Limits.NOT_NEGATIVE).optional();
    public static final Column<Boolean> ENABLED =
            Column.of("habilitada", ValueType.FLAG).byDefault(true);
    public static final Sheet SHEET = Sheet.keyed("ArranqueNegro", Units.UNIT)
            .with(VALUE, ACCEPTED, FUEL, ENABLED, Common.FROM, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private BlackStart() {}
}

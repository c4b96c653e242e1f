package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Maximum-power tests. */
public final class PowerTests {

    public static final Column<InterruptionCause> CAUSE =
            Column.of("causa", ValueType.choice(InterruptionCause.class)).optional();
    public static final Column<Double> CONNECTION_LIMIT =
            Column.number("pic_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("PruebasPotencia", Units.UNIT, Common.START)
            .with(Common.FIRM_END, CAUSE, CONNECTION_LIMIT)
            .ordered(Common.START, Common.FIRM_END);

    private PowerTests() {}
}

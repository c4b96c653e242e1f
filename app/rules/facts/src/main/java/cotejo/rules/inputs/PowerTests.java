package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** Maximum-power tests. */
public final class PowerTests {

    public static final Column<InterruptionCause> CAUSE =
            Column.of("causa", ValueType.choice(InterruptionCause.class)).optional();
    public static final Column<Double> CONNECTION_LIMIT =
            Column.number("pic_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Column<Double> FLOW = RiverFlows.FLOW.optional();

    /** The day first set, for a test that was put off. */
    public static final Column<LocalDate> PLANNED =
            Column.of("programada", ValueType.DATE).optional();

    public static final Sheet SHEET = Sheet.keyed("PruebasPotencia", Units.UNIT, Common.START)
            .with(Common.FIRM_END, CAUSE, CONNECTION_LIMIT, FLOW, PLANNED, Units.FUEL)
            .ordered(Common.START, Common.FIRM_END);

    private PowerTests() {}
}

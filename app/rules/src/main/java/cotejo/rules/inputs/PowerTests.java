package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** Maximum-power tests. */
final class PowerTests {
    static final Column<LocalDateTime> END = Column.of("fin", ValueType.DATE_TIME);
    static final Column<InterruptionCause> CAUSE =
            Column.of("causa", ValueType.choice(InterruptionCause.class)).optional();
    static final Column<Double> CONNECTION_LIMIT =
            Column.number("pic_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    static final Sheet SHEET = Sheet.keyed("PruebasPotencia", Units.UNIT, Common.START)
            .with(END, CAUSE, CONNECTION_LIMIT)
            .ordered(Common.START, END);

    private PowerTests() {}
}

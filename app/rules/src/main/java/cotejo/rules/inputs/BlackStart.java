package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The replacement value of black-start equipment. */
final class BlackStart {
    static final Column<Double> VALUE = Column.number("vnra_usd", Measure.USD, Limits.NOT_NEGATIVE);

    static final Sheet SHEET = Sheet.keyed("ArranqueNegro", Units.UNIT).with(VALUE);

    private BlackStart() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The tests that tune a unit for automatic generation control. */
public final class TuningTests {
    public static final Column<Double> MARGIN =
            Column.number("margen_mw", Measure.MW, Limits.POSITIVE).labelled("term.marginSought");
    public static final Sheet SHEET = Sheet.keyed("PruebasSintonizacion", Units.UNIT, Common.START)
            .with(Common.FIRM_END, MARGIN)
            .ordered(Common.START, Common.FIRM_END);

    private TuningTests() {}
}

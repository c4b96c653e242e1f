package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** What each share of unserved demand costs. */
public final class FailureSteps {
    public static final Column<Integer> STEP = Column.integer("escalon", 1, 20);
    public static final Column<Double> SHARE = Column.number("demanda_pct", Measure.PERCENT, new Limits(0, false, 100));
    public static final Column<Double> PRICE = Column.number("precio", Measure.USD_PER_MWH, Limits.POSITIVE);
    public static final Sheet SHEET =
            Sheet.keyed("EscalonesFalla", STEP, Common.FROM).with(SHARE, PRICE);

    private FailureSteps() {}
}

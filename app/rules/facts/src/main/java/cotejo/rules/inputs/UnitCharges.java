package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The market's mean charges in each month. */
public final class UnitCharges {
    public static final Column<Double> RRO = Column.number("cargo_rro", Measure.USD_PER_MWH, Limits.ANY);
    public static final Column<Double> RRA = Column.number("cargo_rra", Measure.USD_PER_MWH, Limits.ANY);
    public static final Column<Double> FORCED = Column.number("cargo_forzada", Measure.USD_PER_MWH, Limits.ANY);
    public static final Column<Double> DIFFERENTIAL =
            Column.number("cargo_diferenciales", Measure.USD_PER_MWH, Limits.ANY);
    public static final Column<Double> TOLL = Column.number("cargo_peaje", Measure.USD_PER_MWH, Limits.ANY);
    public static final Column<Double> CAPACITY = Column.number("cargo_potencia", Measure.USD_PER_MWH, Limits.ANY);

    public static final Sheet SHEET =
            Sheet.keyed("CargosUnitarios", MonthlyPrices.MONTH).with(RRO, RRA, FORCED, DIFFERENTIAL, TOLL, CAPACITY);

    private UnitCharges() {}
}

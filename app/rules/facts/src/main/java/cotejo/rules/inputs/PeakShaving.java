package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What each hydro plant has to place in a day's peak. */
public final class PeakShaving {
    public static final Column<Double> ENERGY = Column.number("energia_punta_mwh", Measure.MWH, Limits.NOT_NEGATIVE);
    public static final Column<Double> POWER = Column.number("potencia_punta_mw", Measure.MW, Limits.POSITIVE);
    public static final Column<Double> BASE =
            Column.number("base_mw", Measure.MW, Limits.NOT_NEGATIVE).byDefault(0.0);
    public static final Column<Boolean> PEAKS =
            Column.of("empunta", ValueType.FLAG).byDefault(true);
    public static final Column<Integer> PLACE = Column.integer("orden", 1, 1000).optional();

    public static final Sheet SHEET =
            Sheet.keyed("Empuntado", Common.DAY, Units.UNIT).with(ENERGY, POWER, BASE, PEAKS, PLACE);

    private PeakShaving() {}
}

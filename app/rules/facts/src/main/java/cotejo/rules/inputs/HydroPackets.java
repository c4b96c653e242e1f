package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** A reservoir's energy for a day, at each step of the programming. */
public final class HydroPackets {
    public static final Column<Double> OPTIMAL =
            Column.number("optima_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> DAILY =
            Column.number("programada_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Boolean> AGREED =
            Column.of("acordado", ValueType.FLAG).byDefault(false);

    public static final Sheet SHEET =
            Sheet.keyed("PaquetesHidro", Common.DAY, Units.UNIT).with(RegionalExports.WEEKLY, OPTIMAL, DAILY, AGREED);

    private HydroPackets() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The exports to the regional market in each past week, as each programme had them. */
public final class RegionalExports {
    public static final Column<Double> WEEKLY = Column.number("semanal_mwh", Measure.MWH, Limits.NOT_NEGATIVE);
    public static final Column<Double> DAILY = Column.number("diaria_mwh", Measure.MWH, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET =
            Sheet.keyed("ExportacionesMER", Common.WEEK).with(WEEKLY, DAILY).checking(Common::weekIsASunday);

    private RegionalExports() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The works and the river of a hydro unit or plant. */
public final class HydroPlants {
    public static final Column<Double> DESIGN_FLOW =
            Column.number("caudal_diseno", Measure.CUBIC_METRES_PER_SECOND, Limits.POSITIVE);
    public static final Column<String> BASIN =
            Column.of("cuenca", ValueType.TEXT).optional();
    public static final Column<Double> BASIN_SHARE =
            Column.number("factor_cuenca", Measure.RATIO, Limits.POSITIVE).byDefault(1.0);

    public static final Sheet SHEET =
            Sheet.keyed("CentralesHidro", Units.UNIT, Common.FROM).with(DESIGN_FLOW, BASIN, BASIN_SHARE);

    private HydroPlants() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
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

    public static final Column<Double> VOLUME = Column.number(
                    "volumen_util_hm3", Measure.CUBIC_HECTOMETRES, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Boolean> DOWNSTREAM_LIMIT =
            Column.of("restriccion_aguas_abajo", ValueType.FLAG).byDefault(false);
    public static final Column<UnitCode> UPSTREAM = Column.of("aguas_arriba", Common.UNIT_CODE)
            .optional()
            .referringTo(Units.UNIT.references().toArray(Reference[]::new));
    public static final Column<Double> TRAVEL_HOURS =
            Column.number("horas_de_viaje", Measure.HOURS, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("CentralesHidro", Units.UNIT, Common.FROM)
            .with(DESIGN_FLOW, BASIN, BASIN_SHARE, VOLUME, DOWNSTREAM_LIMIT, UPSTREAM, TRAVEL_HOURS);

    private HydroPlants() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** How a unit may be run. An empty cell is no limit. */
public final class OperatingLimits {
    public static final Column<Double> RAMP_UP =
            Column.number("rampa_subir", Measure.MW_PER_MINUTE, Limits.POSITIVE).optional();
    public static final Column<Double> RAMP_DOWN =
            Column.number("rampa_bajar", Measure.MW_PER_MINUTE, Limits.POSITIVE).optional();
    public static final Column<Double> HOURS_UP = Column.number(
                    "horas_minimas_en_linea", Measure.HOURS, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> HOURS_DOWN = Column.number(
                    "horas_minimas_apagada", Measure.HOURS, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> PURCHASE =
            Column.number("compra_minima_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<String> REGION =
            Regions.NAME.optional().referringTo(new Reference(Regions.SHEET, Regions.NAME));
    public static final Column<Double> START_HOURS =
            Column.number("horas_arranque", Measure.HOURS, Limits.NOT_NEGATIVE).optional();

    /** Whether the operator accepted a start that is slower than NCC-2 2.4.5 allows. */
    public static final Column<Boolean> START_ACCEPTED =
            Column.of("arranque_aceptado", ValueType.FLAG).byDefault(false);

    public static final Sheet SHEET = Sheet.keyed("LimitesOperativos", Units.UNIT, Common.FROM)
            .with(
                    ProgrammeLimits.MINIMUM,
                    RAMP_UP,
                    RAMP_DOWN,
                    HOURS_UP,
                    HOURS_DOWN,
                    PURCHASE,
                    REGION,
                    START_HOURS,
                    START_ACCEPTED);

    private OperatingLimits() {}
}

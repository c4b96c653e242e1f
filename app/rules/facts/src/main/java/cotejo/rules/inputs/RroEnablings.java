package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** What the tests and the file of a unit or a group say of its fitness for RRO. */
public final class RroEnablings {
    public static final Column<Double> RANGE = number("rango_rro_mw", Measure.MW);
    public static final Column<Double> RAMP = number("rampa", Measure.MW_PER_MINUTE);
    public static final Column<Double> TESTED_RAMP = number("rampa_prueba", Measure.MW_PER_MINUTE);
    public static final Column<Double> DEAD_BAND = number("banda_muerta_mw", Measure.MW);
    public static final Column<Double> RESPONSE = number("respuesta_s", Measure.SECONDS);
    public static final Column<Double> HOURS_UP = number("horas_subir", Measure.HOURS);
    public static final Column<Double> HOURS_DOWN = number("horas_bajar", Measure.HOURS);
    public static final Column<Boolean> PRIMARY = flag("regulacion_primaria");
    public static final Column<Boolean> SECOND_CHANNEL = flag("canal_redundante");
    public static final Column<Boolean> TELEMETRY = flag("telemetria");
    public static final Column<Boolean> WATER_TELEMETRY = flag("telemetria_hidro");
    public static final Column<Boolean> IN_CONTROL_AREA = flag("area_de_control");
    public static final Column<LocalDate> APPLIED =
            Column.of("solicitud", ValueType.DATE).optional();
    public static final Column<LocalDate> CHECKED =
            Column.of("verificacion", ValueType.DATE).optional();
    public static final Sheet SHEET = Sheet.keyed("HabilitacionRRO", Units.UNIT, Common.FROM)
            .with(
                    RANGE,
                    RAMP,
                    TESTED_RAMP,
                    DEAD_BAND,
                    RESPONSE,
                    HOURS_UP,
                    HOURS_DOWN,
                    PRIMARY,
                    SECOND_CHANNEL,
                    TELEMETRY,
                    WATER_TELEMETRY,
                    IN_CONTROL_AREA,
                    APPLIED,
                    CHECKED)
            .ordered(APPLIED, CHECKED);

    private RroEnablings() {}

    private static Column<Double> number(String name, Measure measure) {
        return Column.number(name, measure, Limits.NOT_NEGATIVE).optional();
    }

    private static Column<Boolean> flag(String name) {
        return Column.of(name, ValueType.FLAG).optional();
    }
}

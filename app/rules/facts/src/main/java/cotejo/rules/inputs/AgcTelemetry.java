package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** A unit's power and set-point, sampled every four seconds. */
public final class AgcTelemetry {
    public static final int SECONDS_APART = 4;
    public static final Column<LocalDateTime> TIME = Column.of("instante", ValueType.DATE_TIME);
    public static final Column<Double> POWER = Column.number("potencia_mw", Measure.MW, Limits.ANY);
    public static final Column<Double> SET_POINT =
            Column.number("consigna_mw", Measure.MW, Limits.ANY).optional();
    public static final Sheet SHEET =
            Sheet.keyed("TelemetriaAGC", Units.UNIT, TIME).with(POWER, SET_POINT);

    private AgcTelemetry() {}
}

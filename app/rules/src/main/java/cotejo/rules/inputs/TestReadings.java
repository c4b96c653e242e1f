package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** Quarter-hour meter readings taken during tests. */
public final class TestReadings {
    public static final Column<LocalDateTime> INTERVAL_END = Column.of("fin_intervalo", ValueType.DATE_TIME);
    public static final Column<Double> ACTIVE = Column.number("kwh", Measure.KWH, Limits.ANY);
    public static final Column<Double> REACTIVE =
            Column.number("kvarh", Measure.KVARH, Limits.ANY).optional();
    public static final Column<Boolean> VOLTAGE_LIMITED =
            Column.of("limite_tension", ValueType.FLAG).optional();

    public static final Sheet SHEET =
            Sheet.keyed("LecturasPrueba", Units.UNIT, INTERVAL_END).with(ACTIVE, REACTIVE, VOLTAGE_LIMITED);

    private TestReadings() {}
}

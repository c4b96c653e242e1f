package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** Quarter-hour meter readings taken during tests. */
final class TestReadings {
    static final Column<LocalDateTime> INTERVAL_END = Column.of("fin_intervalo", ValueType.DATE_TIME);
    static final Column<Double> ACTIVE = Column.number("kwh", Measure.KWH, Limits.ANY);
    static final Column<Double> REACTIVE =
            Column.number("kvarh", Measure.KVARH, Limits.ANY).optional();
    static final Column<Boolean> VOLTAGE_LIMITED =
            Column.of("limite_tension", ValueType.FLAG).optional();

    static final Sheet SHEET =
            Sheet.keyed("LecturasPrueba", Units.UNIT, INTERVAL_END).with(ACTIVE, REACTIVE, VOLTAGE_LIMITED);

    private TestReadings() {}
}

package cotejo.rules.inputs;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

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

    public static Map<UnitCode, List<Row>> byUnit(Snapshot snapshot) {
        return snapshot.rows(SHEET).stream().collect(groupingBy(row -> row.get(Units.UNIT)));
    }
}

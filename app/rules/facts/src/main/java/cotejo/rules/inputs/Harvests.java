package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The harvest seasons of a sugar mill. */
public final class Harvests {
    public static final Column<LocalDate> FIRST_DAY = Column.of("desde", ValueType.DATE);
    public static final Column<LocalDate> LAST_DAY = Column.of("hasta", ValueType.DATE);
    public static final Column<Double> POWER =
            Column.number("potencia_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET =
            Sheet.keyed("Zafras", Units.UNIT, FIRST_DAY).with(LAST_DAY, POWER).ordered(FIRST_DAY, LAST_DAY);

    private Harvests() {}

    public static List<Row> of(Snapshot snapshot, UnitCode unit) {
        return snapshot.rows(SHEET).stream()
                .filter(row -> row.get(Units.UNIT).equals(unit))
                .toList();
    }

    public static Optional<Row> on(Snapshot snapshot, UnitCode unit, LocalDate day) {
        return of(snapshot, unit).stream()
                .filter(row -> !day.isBefore(row.get(FIRST_DAY)) && !day.isAfter(row.get(LAST_DAY)))
                .findFirst();
    }
}

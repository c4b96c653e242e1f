package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** The major maintenance declared for the long-term programme. */
public final class MajorMaintenance {
    public static final Column<LocalDate> FIRST_DAY = Column.of("desde", ValueType.DATE);
    public static final Column<Integer> DAYS = Column.integer("dias", 1, 366);
    public static final Column<Double> POWER =
            Column.number("afectada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<String> CAUSE =
            Column.of("causa", ValueType.TEXT).optional();
    public static final Column<LocalDate> EARLIEST =
            Column.of("inicio_mas_temprano", ValueType.DATE).optional();
    public static final Column<LocalDate> LATEST =
            Column.of("inicio_mas_tardio", ValueType.DATE).optional();

    public static final Sheet SHEET = Sheet.keyed("MantenimientoMayor", Units.UNIT, FIRST_DAY)
            .with(DAYS, POWER, CAUSE, EARLIEST, LATEST)
            .holding(Footing.PROGRAMMED);

    private MajorMaintenance() {}
}

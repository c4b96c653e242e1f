package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** The yearly professional report on a daily pond. */
public final class PondReports {
    public static final Column<Integer> POINTS = Column.integer("puntos", 0, 10000);
    public static final Column<Double> VOLUME =
            Column.number("volumen_hm3", Measure.CUBIC_HECTOMETRES, Limits.NOT_NEGATIVE);
    public static final Column<Boolean> SILTED =
            Column.of("azolvado", ValueType.FLAG).byDefault(false);
    public static final Column<LocalDate> CLEANING =
            Column.of("limpieza", ValueType.DATE).optional();
    public static final Column<Double> TESTED = Column.number(
                    "volumen_probado_hm3", Measure.CUBIC_HECTOMETRES, Limits.NOT_NEGATIVE)
            .optional();

    public static final Sheet SHEET =
            Sheet.keyed("InformesEmbalse", Units.UNIT, Common.YEAR).with(POINTS, VOLUME, SILTED, CLEANING, TESTED);

    private PondReports() {}
}

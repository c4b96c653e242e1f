package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Each unit's record on the PRADIS criteria, by week. */
public final class PradisCriteria {
    public static final Column<Double> IDLE_HOURS =
            Column.number("horas_no_operadas", Measure.HOURS, Limits.NOT_NEGATIVE);
    public static final Column<Integer> FAILED_STARTS = Column.integer("arranques_fallidos", 0, 10);
    public static final Column<Double> HOURS_SINCE_CALL =
            Column.number("horas_desde_convocatoria", Measure.HOURS, Limits.NOT_NEGATIVE);
    public static final Column<Integer> FORCED_OUTAGES = Column.integer("salidas_forzadas", 0, 10_000);
    public static final Column<Boolean> EXCLUDED =
            Column.of("excluida", ValueType.FLAG).byDefault(false);

    public static final Sheet SHEET = Sheet.keyed("CriteriosPRADIS", Common.WEEK, Units.UNIT)
            .with(IDLE_HOURS, FAILED_STARTS, HOURS_SINCE_CALL, FORCED_OUTAGES, EXCLUDED)
            .checking(Common::weekIsASunday);

    private PradisCriteria() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The long-term programme's peak day, hour by hour. */
public final class PeakDay {
    public static final Column<Double> GENERATION = Column.number("generacion_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> RRO_UP = Column.number("rro_subir_pct", Measure.PERCENT, Limits.between(0, 100));
    public static final Sheet SHEET =
            Sheet.keyed("DiaMaximo", Common.YEAR, Common.HOUR).with(GENERATION, RRO_UP);

    private PeakDay() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Each plant's minimum and available power, as the programme heads its column. */
public final class ProgrammeLimits {
    public static final Column<Double> MINIMUM =
            Column.number("potencia_minima_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> AVAILABLE = Column.number(
                    "potencia_disponible_mw", Measure.MW, Limits.NOT_NEGATIVE)
            .optional();

    public static final Column<Double> ENERGY =
            Column.number("energia_mwh", Measure.MWH, Limits.ANY).optional();
    public static final Sheet SHEET =
            Sheet.keyed("ProgramaLimites", Common.DAY, Units.UNIT).with(MINIMUM, AVAILABLE, ENERGY);

    private ProgrammeLimits() {}
}

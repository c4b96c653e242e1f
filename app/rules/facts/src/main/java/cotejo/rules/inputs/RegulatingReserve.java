package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Regulating reserve held and traded. */
public final class RegulatingReserve {
    public static final Column<Double> AVAILABLE = Column.number("disponible_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> BOUGHT =
            Column.number("comprada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> SOLD =
            Column.number("vendida_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Sheet SHEET =
            Sheet.keyed("ReservaRegulante", Common.DAY, Common.HOUR, Units.UNIT).with(AVAILABLE, BOUGHT, SOLD);

    private RegulatingReserve() {}
}

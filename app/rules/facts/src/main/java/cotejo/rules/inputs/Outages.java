package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.OutageType;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Forced outages, maintenance and deratings. */
public final class Outages {
    public static final Column<OutageType> TYPE = Column.of("tipo", ValueType.choice(OutageType.class));
    public static final Column<Double> POWER_LEFT = Column.number(
                    "potencia_disponible_mw", Measure.MW, Limits.NOT_NEGATIVE)
            .optional();

    public static final Sheet SHEET = Sheet.keyed("Indisponibilidades", Units.UNIT, Common.START, TYPE)
            .with(Common.END, POWER_LEFT)
            .ordered(Common.START, Common.END);

    private Outages() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The storage of a hybrid plant. */
public final class Storages {
    public static final Column<Double> ENERGY = Column.number("energia_mwh", Measure.MWH, Limits.POSITIVE);
    public static final Column<Double> POWER = Column.number("potencia_mw", Measure.MW, Limits.POSITIVE);
    public static final Column<Double> EFFICIENCY =
            Column.number("eficiencia_pct", Measure.PERCENT, new Limits(0, false, 100));
    public static final Column<Double> OWN_USE =
            Column.number("consumo_propio_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> AUTHORISED =
            Column.number("autorizada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> UPKEEP = Units.UPKEEP;

    public static final Sheet SHEET = Sheet.keyed("Almacenamientos", Units.UNIT, Common.FROM)
            .with(ENERGY, POWER, EFFICIENCY, OWN_USE, AUTHORISED, UPKEEP);

    private Storages() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The share of its power that wind or sun gives a unit, on average. */
public final class RenewableProfiles {
    public static final Column<Integer> MONTH =
            Column.integer("numero_mes", 1, 12).optional();
    public static final Column<Double> SHARE =
            Column.number("factor_planta_pct", Measure.PERCENT, Limits.between(0, 100));

    public static final Sheet SHEET =
            Sheet.keyed("PerfilRenovable", Units.UNIT, MONTH, Common.BAND).with(SHARE);

    private RenewableProfiles() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** Measured hourly energy by unit. A stopped unit may draw a little, so it can be negative. */
public final class Generation {
    public static final Column<Profile> ENERGY =
            Column.profile("mwh", Measure.MWH, Limits.ANY).alsoNamed("energia_mwh", "generacion_mwh");

    public static final Sheet SHEET =
            Sheet.keyed("Generacion", Common.DAY, Units.UNIT).with(ENERGY);

    private Generation() {}
}

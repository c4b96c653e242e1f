package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** Each unit's hourly energy as the control centre's telemetry estimates it. */
public final class TelemeteredEnergy {
    public static final Column<Profile> ENERGY =
            Column.profile("mwh", Measure.MWH, Limits.NOT_NEGATIVE).labelled("column.telemedida_mwh");
    public static final Sheet SHEET =
            Sheet.keyed("EnergiaSITR", Common.DAY, Units.UNIT).with(ENERGY);

    private TelemeteredEnergy() {}
}

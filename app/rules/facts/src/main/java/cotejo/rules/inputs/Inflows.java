package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The power that its river, wind or sun would give a unit, hour by hour. */
public final class Inflows {
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Sheet SHEET =
            Sheet.keyed("Aportes", Common.DAY, Units.UNIT).with(POWER);

    private Inflows() {}
}

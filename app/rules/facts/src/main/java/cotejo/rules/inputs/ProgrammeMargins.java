package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The RRO that the programme assigns to each unit, by its own periods. */
public final class ProgrammeMargins {
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);
    public static final Sheet UP =
            Sheet.keyed("ProgramaRROSubir", Common.DAY, Units.UNIT).with(POWER);
    public static final Sheet DOWN =
            Sheet.keyed("ProgramaRROBajar", Common.DAY, Units.UNIT).with(POWER);

    private ProgrammeMargins() {}
}

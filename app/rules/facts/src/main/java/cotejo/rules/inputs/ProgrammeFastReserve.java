package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The fast reserve that the programme assigns to each unit, by period. */
public final class ProgrammeFastReserve {
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaRRa", Common.DAY, Units.UNIT).with(POWER);

    private ProgrammeFastReserve() {}
}

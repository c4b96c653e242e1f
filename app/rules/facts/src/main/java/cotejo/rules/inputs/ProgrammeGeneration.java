package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The power programmed for each plant, by period. */
public final class ProgrammeGeneration {
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);

    public static final Sheet SHEET = Sheet.keyed("ProgramaGeneracion", Common.DAY, Units.UNIT)
            .with(POWER)
            .withRoster();

    private ProgrammeGeneration() {}
}

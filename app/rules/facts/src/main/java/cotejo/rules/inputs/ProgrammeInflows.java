package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** The river flow that the programme expects at each hydro plant. */
public final class ProgrammeInflows {
    public static final Column<Profile> FLOW =
            Column.profile("caudal", Measure.CUBIC_METRES_PER_SECOND, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaCaudales", Common.DAY, Units.UNIT).with(FLOW);

    private ProgrammeInflows() {}
}

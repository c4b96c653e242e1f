package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** Each unit's planned hourly power, before regional trades. */
public final class PreDispatch {
    public static final Column<Profile> POWER =
            Column.profile("mw", Measure.MW, Limits.NOT_NEGATIVE).labelled("column.programada_mw");

    public static final Sheet SHEET =
            Sheet.keyed("Predespacho", Common.DAY, Units.UNIT).with(POWER).holding(Footing.PROGRAMMED);

    private PreDispatch() {}
}

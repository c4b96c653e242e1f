package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;

/** The units that the operator's own programme selected. */
public final class PradisSelections {

    public static final Sheet SHEET =
            Sheet.keyed("SeleccionesPRADIS", Common.WEEK, Units.UNIT).checking(Common::weekIsASunday);

    private PradisSelections() {}
}

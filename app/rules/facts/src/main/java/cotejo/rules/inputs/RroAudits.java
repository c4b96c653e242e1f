package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The power that the weekly audit found available in an RRO unit. */
public final class RroAudits {
    public static final Column<Double> POWER =
            Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE).labelled("term.auditedPower");
    public static final Sheet SHEET =
            Sheet.keyed("AuditoriaRRO", Common.WEEK, Units.UNIT).with(POWER).checking(Common::weekIsASunday);

    private RroAudits() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Load that was disconnected for want of supply. */
public final class Rationing {
    public static final Column<Double> ENERGY =
            Column.number("mwh", Measure.MWH, Limits.NOT_NEGATIVE).labelled("column.racionada_mwh");

    public static final Sheet SHEET =
            Sheet.keyed("Racionamientos", Common.DAY, Common.HOUR).with(ENERGY, MajorMaintenance.CAUSE);

    private Rationing() {}
}

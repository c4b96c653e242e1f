package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The fast-reserve list that the weekly programme publishes. */
public final class ProgrammeRraList {
    public static final Column<Double> POWER = Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> FACTOR = Column.number("fpon", Measure.RATIO, Limits.NOT_NEGATIVE);
    public static final Column<Boolean> SELECTED = Column.of("seleccionada", ValueType.FLAG);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaListaRRa", Common.DAY, Units.UNIT).with(POWER, FACTOR, SELECTED);

    private ProgrammeRraList() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The projected load curve of each week, as blocks. */
public final class LoadBlocks {
    public static final Column<Integer> BLOCK = Column.integer("bloque", 1, 24);
    public static final Column<Double> HOURS = Column.number("horas", Measure.HOURS, Limits.POSITIVE);
    public static final Column<Double> POWER =
            Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE).labelled("term.demand");

    public static final Sheet SHEET = Sheet.keyed("BloquesDemanda", Common.YEAR, RiverFlows.WEEK, BLOCK)
            .with(HOURS, POWER, Bands.BAND)
            .holding(Footing.PROGRAMMED);

    private LoadBlocks() {}
}

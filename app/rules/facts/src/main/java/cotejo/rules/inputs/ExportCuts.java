package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** How exporting plants backed off under a grid limit. */
public final class ExportCuts {
    public static final Column<Double> EXPORTING = Column.number("exportaba_mw", Measure.MW, Limits.POSITIVE);
    public static final Column<Double> CUT = Column.number("reducida_mw", Measure.MW, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed("RecortesExportacion", Common.DAY, Common.HOUR, Units.UNIT)
            .with(EXPORTING, CUT);

    private ExportCuts() {}
}

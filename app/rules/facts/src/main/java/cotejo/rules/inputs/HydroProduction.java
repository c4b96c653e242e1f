package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What each hydro plant would produce in each stage, under each hydrological series. */
public final class HydroProduction {
    public static final Column<String> SERIES = Column.of("serie", ValueType.TEXT);
    public static final Column<String> STAGE = Stages.CODE.referringTo(new Reference(Stages.SHEET, Stages.CODE));
    public static final Column<Double> ENERGY = Column.number("mwh", Measure.MWH, Limits.NOT_NEGATIVE)
            .labelled("term.production")
            .alsoNamed("energia_mwh", "produccion_mwh");

    public static final Sheet SHEET = Sheet.keyed("ProduccionHidro", SERIES, STAGE, Units.UNIT)
            .with(ENERGY)
            .holding(Footing.ASSUMED);

    private HydroProduction() {}
}

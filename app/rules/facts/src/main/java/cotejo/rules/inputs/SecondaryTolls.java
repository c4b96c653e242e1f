package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Who pays the toll of each secondary transmission system. */
public final class SecondaryTolls {
    public static final Column<String> SYSTEM = Column.of("sistema", ValueType.TEXT);
    public static final Column<String> PAYER = Column.of("responsable", ValueType.TEXT)
            .referringTo(Units.RESPONSIBLE.references().toArray(Reference[]::new));
    public static final Column<Double> TOLL = Column.number("peaje_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Sheet SHEET = Sheet.keyed("PeajesSecundarios", SYSTEM, PAYER, Common.FROM)
            .with(TOLL, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private SecondaryTolls() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The power that a unit declares available. */
public final class AvailablePower {
    public static final Column<Double> POWER = Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE)
            .labelled("term.availablePower")
            .alsoNamed("potencia_disponible_mw", "potencia_disponible");

    public static final Sheet SHEET = Sheet.keyed("PotenciaDisponible", Units.UNIT, Common.FROM)
            .with(POWER, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private AvailablePower() {}
}

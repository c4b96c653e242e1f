package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The fast reserve that the system needs. */
public final class RraNeeds {
    public static final Column<Double> POWER =
            Column.number("potencia_kw", Measure.KW, Limits.NOT_NEGATIVE).labelled("column.necesidad_kw");

    public static final Sheet SHEET =
            Sheet.keyed("RequerimientoRRa", Common.FROM).with(POWER);

    private RraNeeds() {}
}

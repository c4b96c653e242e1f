package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The days that a case adds to the country's holidays, or takes from them. */
public final class Holidays {
    public static final Column<Boolean> OFF =
            Column.of("feriado", ValueType.FLAG).byDefault(true);

    public static final Sheet SHEET = Sheet.keyed("Feriados", Common.DAY).with(OFF, Units.NAME);

    private Holidays() {}
}

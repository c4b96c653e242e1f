package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The seed of each week's draw. */
public final class PradisDraws {
    public static final Column<String> SEED = Column.of("semilla", ValueType.TEXT);
    public static final Column<Integer> TESTS = Column.integer("pruebas", 0, 2).byDefault(2);

    public static final Sheet SHEET =
            Sheet.keyed("SorteosPRADIS", Common.WEEK).with(SEED, TESTS).checking(Common::weekIsASunday);

    private PradisDraws() {}
}

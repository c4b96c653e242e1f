package cotejo.rules.inputs;

import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The seed of each week's draw. */
public final class PradisDraws {
    public static final Column<String> SEED = Column.of("semilla", ValueType.TEXT);
    public static final Column<Integer> TESTS = Column.integer("pruebas", 0, 2).byDefault(2);

    /** The units that were drawn, kept so that a later change to the criteria cannot alter a draw unnoticed. */
    public static final Column<UnitCode> FIRST =
            Column.of("primera", Common.UNIT_CODE).optional();

    public static final Column<UnitCode> SECOND =
            Column.of("segunda", Common.UNIT_CODE).optional();

    /** The edition of the candidates' rules that drew them. Version 0.1.0, whose rules are edition 1, left it empty. */
    public static final Column<Integer> EDITION =
            Column.integer("edicion_reglas", 1, 2).optional();

    public static final Sheet SHEET = Sheet.keyed("SorteosPRADIS", Common.WEEK)
            .with(SEED, TESTS, FIRST, SECOND, EDITION)
            .checking(Common::weekIsASunday);

    private PradisDraws() {}
}

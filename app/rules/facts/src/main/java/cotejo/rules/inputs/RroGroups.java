package cotejo.rules.inputs;

import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;

/** The generating group of each unit, for units that only a programme describes. */
public final class RroGroups {
    public static final Column<UnitCode> UNIT = Column.of("unidad", Common.UNIT_CODE);
    public static final Column<UnitCode> GROUP = Column.of("grupo", Common.UNIT_CODE);

    public static final Sheet SHEET = Sheet.keyed("GruposRRO", UNIT, Common.FROM)
            .with(GROUP, Common.UNTIL)
            .ordered(Common.FROM, Common.UNTIL);

    private RroGroups() {}
}

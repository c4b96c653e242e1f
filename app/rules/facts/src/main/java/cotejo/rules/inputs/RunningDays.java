package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;

/** The days on which a unit ran in a seasonal year. */
public final class RunningDays {
    public static final Column<Integer> DAYS = Column.integer("dias", 0, 366);

    public static final Sheet SHEET =
            Sheet.keyed("DiasOperados", Units.UNIT, Common.YEAR).with(DAYS);

    private RunningDays() {}
}

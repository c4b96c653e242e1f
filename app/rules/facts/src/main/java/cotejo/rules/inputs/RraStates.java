package cotejo.rules.inputs;

import cotejo.rules.market.RraState;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Days on which a fast-reserve unit was not simply available. */
public final class RraStates {
    public static final Column<RraState> STATE = Column.of("estado", ValueType.choice(RraState.class));

    public static final Sheet SHEET =
            Sheet.keyed("EstadoRRa", Common.DAY, Units.UNIT).with(STATE);

    private RraStates() {}
}

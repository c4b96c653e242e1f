package cotejo.rules.inputs;

import cotejo.rules.market.ProgrammeState;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The stretches for which the programme gives a plant a state instead of a power. */
public final class ProgrammeStates {
    public static final Column<ProgrammeState> STATE = Column.of("estado", ValueType.choice(ProgrammeState.class));

    public static final Sheet SHEET = Sheet.keyed("ProgramaEstados", Units.UNIT, Common.START)
            .with(Common.END, STATE)
            .ordered(Common.START, Common.END);

    private ProgrammeStates() {}
}

package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;

/** The stretches in which a reservoir spilled. */
public final class Spills {
    public static final Sheet SHEET = Sheet.keyed("Vertimientos", Units.UNIT, Common.START)
            .with(Common.FIRM_END)
            .ordered(Common.START, Common.FIRM_END);

    private Spills() {}
}

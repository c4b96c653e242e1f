package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;

/** The first seasonal year of each three-year cycle of power tests, and the seed of its lottery. */
public final class TestCycles {

    public static final Sheet SHEET = Sheet.keyed("CiclosPruebas", Common.YEAR).with(PradisDraws.SEED);

    private TestCycles() {}
}

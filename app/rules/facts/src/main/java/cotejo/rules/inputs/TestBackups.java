package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;

/** Times in which a unit stands by for another's test. */
public final class TestBackups {

    public static final Sheet SHEET = Sheet.keyed("RespaldoPruebas", Units.UNIT, Common.START)
            .with(Common.FIRM_END)
            .ordered(Common.START, Common.FIRM_END);

    private TestBackups() {}
}

package cotejo.rules.inputs;

import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The programme's list of forced generation, in its own words. */
public final class ProgrammeForced {
    public static final Column<String> PLANT = Column.of("planta", ValueType.TEXT);
    public static final Column<String> MOTIVE = Column.of("motivo", ValueType.TEXT);
    public static final Column<UnitCode> UNIT = Units.UNIT.optional();
    public static final Column<Double> COST = VariableCosts.COST.optional();
    public static final Column<String> CHARGED_TO =
            Column.of("cargado_a", ValueType.TEXT).optional();

    public static final Sheet SHEET = Sheet.keyed("ProgramaForzada", PLANT, MOTIVE, Common.START)
            .with(Common.END, UNIT, COST, CHARGED_TO)
            .ordered(Common.START, Common.END);

    private ProgrammeForced() {}
}

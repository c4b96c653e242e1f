package cotejo.rules.inputs;

import cotejo.rules.formula.Formula;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The formula that a generator declares for a unit's variable cost. */
public final class CostFormulas {
    public static final Column<String> FORMULA = Column.of("formula", ValueType.TEXT);

    public static final Sheet SHEET = Sheet.keyed("FormulasCosto", Units.UNIT, Units.FUEL, Common.FROM)
            .with(FORMULA)
            .checking(row -> Formula.problemOf(row.get(FORMULA)).map(cause -> row.problem(FORMULA, cause)));

    private CostFormulas() {}
}

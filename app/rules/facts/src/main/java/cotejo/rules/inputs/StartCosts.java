package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** What a start costs after at least so many hours off. */
public final class StartCosts {
    public static final Column<Double> HOURS_OFF =
            Column.number("horas_apagada", Measure.HOURS, Limits.NOT_NEGATIVE).byDefault(0.0);
    public static final Column<Double> COST = Column.number("costo_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Sheet SHEET =
            Sheet.keyed("CostosArranque", Units.UNIT, HOURS_OFF, Common.FROM).with(COST);

    private StartCosts() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Each basin's mean flow in each week of past seasonal years. */
public final class RiverFlows {
    public static final Column<String> BASIN = Column.of("cuenca", ValueType.TEXT);
    public static final Column<Integer> WEEK = Column.integer("numero_semana", 1, 52);
    public static final Column<Double> FLOW =
            Column.number("caudal", Measure.CUBIC_METRES_PER_SECOND, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET =
            Sheet.keyed("Caudales", BASIN, Common.YEAR, WEEK).with(FLOW);

    private RiverFlows() {}
}

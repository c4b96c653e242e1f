package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** How a unit stands as a day begins. */
public final class InitialStates {
    public static final Column<Double> POWER =
            Column.number("potencia_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> HOURS =
            Column.number("horas_en_estado", Measure.HOURS, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> LEVEL =
            Column.number("nivel_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Sheet SHEET =
            Sheet.keyed("EstadoInicial", Common.DAY, Units.UNIT).with(POWER, HOURS, LEVEL);

    private InitialStates() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The power that a plant has on line in an hour. */
public final class SpinningPower {
    public static final Column<Double> GENERATED = Column.number("generada_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> REGULATING = Column.number("regulante_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> SPARE = Column.number("excedente_mw", Measure.MW, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET =
            Sheet.keyed("PotenciaRodante", Common.DAY, Common.HOUR, Units.UNIT).with(GENERATED, REGULATING, SPARE);

    private SpinningPower() {}
}

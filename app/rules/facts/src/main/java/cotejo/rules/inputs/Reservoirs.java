package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** A reservoir's limits, with its water as the energy that it would give. */
public final class Reservoirs {
    public static final Column<Double> CLOSING =
            Column.number("final_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> RELEASE = Column.number("erogacion_minima_mw", Measure.MW, Limits.NOT_NEGATIVE)
            .byDefault(0.0);
    public static final Sheet SHEET = Sheet.keyed("Embalses", Units.UNIT, Common.FROM)
            .with(EnergyPackets.LEAST, EnergyPackets.MOST, CLOSING, RELEASE)
            .checking(EnergyPackets::isNotEmpty);

    private Reservoirs() {}
}

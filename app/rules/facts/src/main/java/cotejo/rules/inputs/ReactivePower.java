package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The reactive power asked of units, that drawn by consumers, and what it cost to make up for deficits. */
public final class ReactivePower {
    public static final Column<Double> REQUIRED = Column.number("requerida_mvar", Measure.MVAR, Limits.ANY);
    public static final Column<Double> DELIVERED = Column.number("entregada_mvar", Measure.MVAR, Limits.ANY);
    public static final Column<Double> CAPABILITY =
            Column.number("capacidad_mvar", Measure.MVAR, Limits.NOT_NEGATIVE).optional();
    public static final Sheet OF_UNITS =
            Sheet.keyed("ReactivaUnidades", Common.DAY, Common.HOUR, Units.UNIT).with(REQUIRED, DELIVERED, CAPABILITY);

    public static final Column<Double> DRAWN = Column.number("consumida_mvar", Measure.MVAR, Limits.ANY);
    public static final Column<Double> POWER_FACTOR = Column.number(
                    "factor_exigido", Measure.RATIO, new Limits(0, false, 1))
            .optional();
    public static final Sheet OF_CONSUMERS = Sheet.keyed(
                    "ReactivaConsumidores", Common.DAY, Common.HOUR, Participants.PARTICIPANT)
            .with(DRAWN, POWER_FACTOR);

    public static final Column<Double> COST = Column.number("costo_usd", Measure.USD, Limits.NOT_NEGATIVE);
    public static final Sheet COSTS = Sheet.keyed("CostosReactiva", Common.DAY, Common.HOUR, Participants.PARTICIPANT)
            .with(COST);

    private ReactivePower() {}
}

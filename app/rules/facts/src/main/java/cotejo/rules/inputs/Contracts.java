package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The contracts whose buyer takes a unit's forced-generation payments or charges, or that fix its prices. */
public final class Contracts {
    public static final Column<ParticipantCode> BUYER = Column.of("comprador", Common.PARTICIPANT_CODE)
            .referringTo(new Reference(Participants.SHEET, Participants.CODE));
    public static final Column<Double> SHARE =
            Column.number("porcentaje", Measure.PERCENT, Limits.between(0, 100)).byDefault(100.0);
    public static final Column<Boolean> BEARS_OVERCOST =
            Column.of("asume_sobrecosto", ValueType.FLAG).byDefault(false);
    public static final Column<Boolean> AT_PLANT_NODE =
            Column.of("entrega_en_central", ValueType.FLAG).byDefault(false);
    public static final Column<Boolean> POWER_TESTS =
            Column.of("con_pruebas", ValueType.FLAG).byDefault(false);
    public static final Column<Double> ENERGY_PRICE = Column.number(
                    "precio_energia", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> CAPACITY_PRICE = Column.number(
                    "precio_potencia", Measure.USD_PER_KW_MONTH, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<Double> FIXED_COSTS = Column.number(
                    "costos_no_variables", Measure.USD_PER_KW_MONTH, Limits.NOT_NEGATIVE)
            .optional();
    public static final Sheet SHEET = Sheet.keyed("Contratos", Units.UNIT, BUYER, Common.FROM)
            .with(
                    Common.UNTIL,
                    SHARE,
                    BEARS_OVERCOST,
                    AT_PLANT_NODE,
                    POWER_TESTS,
                    ENERGY_PRICE,
                    CAPACITY_PRICE,
                    FIXED_COSTS)
            .ordered(Common.FROM, Common.UNTIL);

    private Contracts() {}
}

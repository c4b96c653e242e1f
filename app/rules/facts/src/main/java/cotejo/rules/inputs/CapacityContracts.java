package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.CapacityUse;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The capacity that producers have sold. */
public final class CapacityContracts {
    public static final Column<ParticipantCode> SELLER = Column.of("vendedor", Common.PARTICIPANT_CODE)
            .referringTo(new Reference(Participants.SHEET, Participants.CODE));
    public static final Column<CapacityUse> USE =
            Column.of("tipo", ValueType.choice(CapacityUse.class)).byDefault(CapacityUse.FIRM_DEMAND);
    public static final Column<Double> POWER = Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> TESTED =
            Column.number("probada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<UnitCode> UNIT = Column.of("unidad", Common.UNIT_CODE)
            .referringTo(Units.UNIT.references().toArray(Reference[]::new))
            .optional();

    public static final Sheet SHEET = Sheet.keyed("ContratosPotencia", SELLER, Contracts.BUYER, USE, Common.FROM)
            .with(Common.UNTIL, POWER, TESTED, UNIT, FirmImports.COUNTRY)
            .ordered(Common.FROM, Common.UNTIL);

    private CapacityContracts() {}
}

package cotejo.rules.inputs;

import cotejo.rules.market.ForcedCause;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Hours in which a unit ran out of merit. */
public final class ForcedGeneration {
    public static final Column<ForcedCause> CAUSE = Column.of("causa", ValueType.choice(ForcedCause.class));
    public static final Column<String> SYSTEM =
            SecondaryTolls.SYSTEM.optional().referringTo(new Reference(SecondaryTolls.SHEET, SecondaryTolls.SYSTEM));
    public static final Sheet SHEET = Sheet.keyed("GeneracionForzada", Common.DAY, Common.HOUR, Units.UNIT)
            .with(CAUSE, Units.RESPONSIBLE, SYSTEM);

    private ForcedGeneration() {}
}

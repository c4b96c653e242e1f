package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The demand that each consumer declares for the system's peak, by seasonal year. */
public final class DeclaredDemand {
    public static final Column<Double> POWER = Column.number("kw", Measure.KW, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed("DemandaDeclarada", Participants.PARTICIPANT, Common.YEAR)
            .with(POWER);

    private DeclaredDemand() {}
}

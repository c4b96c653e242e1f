package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;

/** Measured hourly energy by consumer. */
public final class Demand {
    public static final Column<Profile> ENERGY = Column.profile("mwh", Measure.MWH, Limits.NOT_NEGATIVE)
            .labelled("term.demand")
            .alsoNamed("energia_mwh", "demanda_mwh", "consumo_mwh");

    public static final Sheet SHEET =
            Sheet.keyed("Demanda", Common.DAY, Participants.PARTICIPANT).with(ENERGY);

    private Demand() {}
}

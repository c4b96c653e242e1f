package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Each consumer's demand at the system's peak, by calendar year. */
public final class DemandHistory {
    public static final Column<Double> POWER = Column.number("kw", Measure.KW, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed("HistoricoDemanda", Participants.PARTICIPANT, Common.YEAR)
            .with(POWER);

    private DemandHistory() {}
}

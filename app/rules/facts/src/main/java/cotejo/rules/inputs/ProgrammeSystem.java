package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The programme's system-wide columns, by period. */
public final class ProgrammeSystem {
    public static final Column<SystemSeries> SERIES = Column.of("concepto", ValueType.choice(SystemSeries.class));
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaSistema", Common.DAY, SERIES).with(POWER);

    private ProgrammeSystem() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** The projected peak demand (DMP) of each seasonal year. */
public final class ProjectedPeak {
    /** If empty, it is computed from {@link PeakDay}. */
    public static final Column<Double> POWER =
            Column.number("kw", Measure.KW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET =
            Sheet.keyed("DMP", Common.YEAR).with(Common.DAY, POWER).holding(Footing.PROGRAMMED);

    private ProjectedPeak() {}
}

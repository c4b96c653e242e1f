package cotejo.rules.inputs;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The programme's system-wide columns, by period. */
public final class ProgrammeSystem {
    public static final Column<SystemSeries> SERIES = Column.of("concepto", ValueType.choice(SystemSeries.class));
    public static final Column<Profile> POWER = Column.profile("mw", Measure.MW, Limits.ANY);

    public static final Sheet SHEET =
            Sheet.keyed("ProgramaSistema", Common.DAY, SERIES).with(POWER);

    private static final Term ENERGY = new Term("column.mwh", Measure.MWH);

    private ProgrammeSystem() {}

    /** The row of the publication that prevails. */
    public static Optional<Row> series(Snapshot snapshot, LocalDate day, SystemSeries series) {
        return Days.on(snapshot, SHEET, day).stream()
                .filter(row -> row.get(SERIES) == series)
                .min(Comparator.comparingInt(Row::rank));
    }

    /** The energy of a row's periods within part of its day; over one hour, that is also its mean power. */
    public static Figure energy(Row row, Column<Profile> power, Interval within) {
        List<Interval> periods = row.get(power).intervals();
        List<Integer> touching = row.get(power).periodsWithin(within);
        return Figure.sum(
                touching,
                period -> row.figure(power, period)
                        .times(periods.get(period).minutesWithin(within))
                        .over(60)
                        .named(ENERGY, row, periods.get(period)));
    }
}

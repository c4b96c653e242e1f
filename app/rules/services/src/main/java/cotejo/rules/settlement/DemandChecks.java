package cotejo.rules.settlement;

import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.IntStream;

/** What is amiss in the demand by which a month's charges are shared. */
final class DemandChecks {
    private static final String TABLE = StatementLine.TABLE.name();
    private static final FindingKind GAP = FindingKind.note("demanda_con_huecos", Severity.HIGH, TABLE);
    private static final FindingKind PART_MONTH = FindingKind.note("demanda_parte_del_mes", Severity.NOTICE, TABLE);
    private static final FindingKind PART_MARKET = FindingKind.note("demanda_parcial", Severity.HIGH, TABLE);

    /** Losses and forecast error together stay well within a fifth of the programmed demand. */
    private static final double LEAST_SHARE = 0.8;

    private DemandChecks() {}

    static void check(Snapshot snapshot, Consumption consumption, Findings findings) {
        YearMonth month = consumption.month();
        for (Consumption.Series series : consumption.series()) {
            for (MarketHour gap : series.gaps()) {
                findings.add(GAP.about(series.consumer(), RroClauses.CHARGE)
                        .on(gap.day())
                        .with("hour", gap.hour())
                        .at(series.energy(gap.day(), gap.hour())));
            }
            if (!series.isWholeMonth()) {
                findings.add(PART_MONTH
                        .about(series.consumer(), RroClauses.CHARGE)
                        .on(series.first())
                        .with("from", series.first())
                        .with("until", series.last())
                        .at(series.energy(series.first(), 1)));
            }
        }
        for (LocalDate day : new Span.OneMonth(month).days()) {
            ProgrammeDays.series(snapshot, day, SystemSeries.DEMAND)
                    .filter(row -> consumption.covers(day))
                    .ifPresent(row -> {
                        double planned = ProgrammeDays.energy(
                                        row, ProgrammeSystem.POWER, new Interval(0, Interval.MINUTES_PER_DAY))
                                .value();
                        double measured = IntStream.rangeClosed(1, 24)
                                .mapToDouble(
                                        hour -> consumption.total(day, hour).value())
                                .sum();
                        if (measured < LEAST_SHARE * planned) {
                            findings.add(PART_MARKET
                                    .about(month, RroClauses.CHARGE)
                                    .with("day", day)
                                    .with("measured", Math.rint(measured))
                                    .with("planned", Math.rint(planned)));
                        }
                    });
        }
    }
}

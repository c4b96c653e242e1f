package cotejo.rules.settlement;

import cotejo.rules.inputs.Consumption;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** What is amiss in the demand by which a month's charges are shared. */
final class DemandChecks {
    private static final String TABLE = StatementLine.TABLE.name();
    private static final FindingKind GAP = FindingKind.note("demanda_con_huecos", Severity.HIGH, TABLE);
    private static final FindingKind PART_MONTH = FindingKind.note("demanda_parte_del_mes", Severity.NOTICE, TABLE);
    private static final FindingKind PART_MARKET = FindingKind.note("demanda_parcial", Severity.MEDIUM, TABLE);
    private static final FindingKind UNCHECKED = FindingKind.note("demanda_sin_comprobar", Severity.NOTICE, TABLE);

    private DemandChecks() {}

    static void check(Services services, Findings findings) {
        Consumption consumption = services.consumption();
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
        List<Consumption.Series> payers = services.payers().series();
        if (payers.size() > consumption.series().size()) {
            Consumption.Series rest = payers.get(payers.size() - 1);
            findings.add(PART_MARKET
                    .about(month, RroClauses.CHARGE)
                    .with(
                            "hours",
                            new Span.OneMonth(month)
                                    .days().stream()
                                            .flatMap(day -> MarketHour.of(day).stream())
                                            .filter(hour -> rest.megawattHours(hour.day(), hour.hour()) > 0)
                                            .count()));
        }
        if (consumption.isWholeMarket() && isUnchecked(consumption)) {
            findings.add(UNCHECKED.about(month, RroClauses.CHARGE).with("count", (long)
                    consumption.series().size()));
        }
    }

    static Optional<Message> basis(Consumption consumption) {
        if (consumption.isWholeMarket()) {
            return Optional.of(Message.of("finding.demanda_sin_comprobar")
                            .with("count", (long) consumption.series().size()))
                    .filter(note -> isUnchecked(consumption));
        }
        return Optional.of(Message.of("why.sharedWithSystem"))
                .filter(note -> !consumption.series().isEmpty());
    }

    private static boolean isUnchecked(Consumption consumption) {
        return new Span.OneMonth(consumption.month())
                .days().stream().anyMatch(day -> consumption.covers(day) && !consumption.isChecked(day));
    }
}

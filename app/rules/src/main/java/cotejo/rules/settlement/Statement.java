package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.NormText;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroClauses;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** NCC-8 8.6: a month's statement of ancillary services. A service whose inputs are absent has no lines. */
public final class Statement {
    private static final Clause CLAUSE = NormText.NCC8_2020.clause("8.6");
    private static final String TABLE = StatementLine.TABLE.name();
    private static final FindingKind NO_RRO = new FindingKind("rro_sin_liquidar", Severity.NOTICE, TABLE);
    private static final FindingKind NO_RRA = new FindingKind("rra_sin_liquidar", Severity.NOTICE, TABLE);
    private static final FindingKind GAP = new FindingKind("demanda_con_huecos", Severity.HIGH, TABLE);
    private static final FindingKind PART_MONTH = new FindingKind("demanda_parte_del_mes", Severity.NOTICE, TABLE);

    private Statement() {}

    /** {@code rro} and {@code fastReserve} must cover the consumption's whole month, and may cover more. */
    public static Outcome<StatementLine> compute(
            Market market, Consumption consumption, Rro rro, List<RraDay> fastReserve) {
        Span month = new Span.OneMonth(consumption.month());
        List<RroPayment> payments = rro.payments().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList();
        List<RroSubstitution> substitutions = rro.substitutions().stream()
                .filter(each -> month.contains(each.hour().day()))
                .toList();
        List<RraDay> days =
                fastReserve.stream().filter(each -> month.contains(each.day())).toList();
        Findings findings = new Findings();
        List<StatementLine> lines = new ArrayList<>();
        if (consumption.series().isEmpty() && payments.isEmpty() && days.isEmpty()) {
            return findings.beside(lines);
        }
        checkDemand(consumption, findings);

        List<String> rroLacks = lacking(
                consumption,
                payments.isEmpty(),
                RroAssignments.SHEET,
                payments.stream().noneMatch(RroPayment::isPriced),
                RroOffers.SHEET);
        if (rroLacks.isEmpty()) {
            lines.addAll(RroAccount.settle(market, consumption, payments, substitutions, findings));
        } else {
            findings.add(NO_RRO.about(consumption.month(), CLAUSE).with("sheets", rroLacks));
        }
        List<String> rraLacks = lacking(
                consumption,
                days.isEmpty(),
                RraOffers.SHEET,
                days.stream().noneMatch(day -> day.need().isKnown()),
                RraNeeds.SHEET);
        if (rraLacks.isEmpty()) {
            lines.addAll(RraAccount.settle(market, consumption, days, findings));
        } else {
            findings.add(NO_RRA.about(consumption.month(), CLAUSE).with("sheets", rraLacks));
        }
        lines.sort(Comparator.comparing(StatementLine::participant).thenComparing(StatementLine::concept));
        return findings.beside(lines);
    }

    private static List<String> lacking(
            Consumption consumption, boolean noService, Sheet service, boolean noTerms, Sheet terms) {
        return Stream.of(
                        noService ? service : noTerms ? terms : null,
                        consumption.series().isEmpty() ? Demand.SHEET : null)
                .filter(Objects::nonNull)
                .map(Sheet::name)
                .toList();
    }

    private static void checkDemand(Consumption consumption, Findings findings) {
        YearMonth month = consumption.month();
        for (Consumption.Series series : consumption.series()) {
            for (MarketHour gap : series.gaps()) {
                findings.add(GAP.about(series.consumer(), RroClauses.CHARGE)
                        .on(gap.day())
                        .with("hour", gap.hour())
                        .at(series.energy(gap.day(), gap.hour())));
            }
            if (!series.first().equals(month.atDay(1)) || !series.last().equals(month.atEndOfMonth())) {
                findings.add(PART_MONTH
                        .about(series.consumer(), RroClauses.CHARGE)
                        .on(series.first())
                        .with("from", series.first())
                        .with("until", series.last())
                        .at(series.energy(series.first(), 1)));
            }
        }
    }
}

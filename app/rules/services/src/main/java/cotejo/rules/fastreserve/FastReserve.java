package cotejo.rules.fastreserve;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** NCC-8 8.2.4: the fast reserve of every day that has an offer in force, each by the text of that day. */
public final class FastReserve {
    private static final String TABLE = RraEntry.TABLE.name();
    private static final FindingKind REJECTED = FindingKind.note("rra_rechazada", Severity.NOTICE, TABLE);
    private static final FindingKind SHORTFALL = new FindingKind("rra_faltante", Severity.MEDIUM, TABLE);
    private static final FindingKind DEFAULT = new FindingKind("rra_incumplimiento", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_COMPUTABLE = FindingKind.note("rra_no_calculable", Severity.HIGH, TABLE);
    private static final FindingKind NO_OFFERS = FindingKind.note("rra_sin_ofertas", Severity.MEDIUM, TABLE);

    private static final String SERVICE = "RRa";

    private FastReserve() {}

    public static Outcome<RraDay> compute(Market market, Span span, FirmYear firm) {
        RraLists lists = new RraLists(market, span, firm, false);
        Findings findings = new Findings();
        List<RraDay> days = new ArrayList<>();
        for (LocalDate day : span.days()) {
            RraText text = lists.text(day);
            Quantity need = lists.need(day);
            Optional<RraDay> settled = lists.on(day);
            List<Row> published = Days.on(market.snapshot(), ProgrammeRraList.SHEET, day);
            if (settled.isPresent()) {
                report(settled.get(), text, findings);
                days.add(settled.get());
            } else if (!published.isEmpty()) {
                checkPublished(published, need, day, text, findings);
            } else if (need.exceeds(0)
                    && (lists.hasOffers()
                            || lists.needRow(day).filter(Row::isProgrammed).isEmpty())) {
                findings.add(NO_OFFERS
                        .about(YearMonth.from(day), text.clause("A.8.3.10"))
                        .with("day", day)
                        .at(need));
            }
        }
        return findings.beside(days);
    }

    /** The weekly programme publishes its list without the offers' prices, so only its total can be checked. */
    private static void checkPublished(List<Row> list, Quantity need, LocalDate day, RraText text, Findings findings) {
        Figure assigned = Figure.sum(
                        list.stream()
                                .filter(row -> row.get(ProgrammeRraList.SELECTED))
                                .toList(),
                        row -> row.figure(ProgrammeRraList.POWER))
                .times(1000);
        if (need.exceeds(assigned)) {
            findings.add(SHORTFALL
                    .about(SERVICE, text.clause("A.8.3.10"))
                    .on(day)
                    .with("assigned", assigned.value())
                    .with("need", need.value())
                    .at(need));
        }
    }

    private static void report(RraDay settled, RraText text, Findings findings) {
        LocalDate day = settled.day();
        Clause operation = text.clause("A.8.3.10");
        findings.checkInForce(RraText.OF_2013.clause("A.8.3"), day);
        if (settled.shortfall().exceeds(0)) {
            findings.add(SHORTFALL
                    .about(SERVICE, operation)
                    .on(day)
                    .with("assigned", settled.assigned().value())
                    .with("need", settled.need().value())
                    .at(settled.need()));
        } else if (!settled.shortfall().isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(YearMonth.from(day), operation)
                    .with("day", day)
                    .with("cause", settled.shortfall().whyUnknown())
                    .at(settled.shortfall()));
        }
        for (RraEntry entry : settled.entries()) {
            Decision verdict = entry.verdict();
            if (entry.rejection() != null) {
                // An offer runs for a week, and is reported once for it.
                LocalDate week = Collections.max(List.of(BusinessDays.weekOf(day), day.withDayOfMonth(1)));
                findings.add(REJECTED.about(entry.unit().code(), verdict.basis())
                        .on(week)
                        .with("cause", verdict.reason())
                        .at(verdict));
            } else if (entry.penalty().exceeds(0)) {
                findings.add(DEFAULT.about(entry.unit().code(), text.clause("A.8.3.11"))
                        .on(day)
                        .at(entry.penalty()
                                .operands()
                                .get(entry.penalty().operands().size() - 1))
                        .worth(entry.penalty()));
            }
        }
    }
}

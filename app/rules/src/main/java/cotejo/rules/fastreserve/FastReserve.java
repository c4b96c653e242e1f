package cotejo.rules.fastreserve;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.ProgrammeRraList;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** NCC-8 8.2.4: the fast reserve of every day that has an offer in force, each by the text of that day. */
public final class FastReserve {
    private static final String TABLE = RraEntry.TABLE.name();
    private static final FindingKind REJECTED = new FindingKind("rra_rechazada", Severity.NOTICE, TABLE);
    private static final FindingKind SHORTFALL = new FindingKind("rra_faltante", Severity.MEDIUM, TABLE);
    private static final FindingKind DEFAULT = new FindingKind("rra_incumplimiento", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_COMPUTABLE = new FindingKind("rra_no_calculable", Severity.HIGH, TABLE);
    private static final FindingKind NO_OFFERS = new FindingKind("rra_sin_ofertas", Severity.MEDIUM, TABLE);

    private FastReserve() {}

    public static Outcome<RraDay> compute(Market market, Span span, FirmYear firm) {
        DatedRows offers = market.dated(RraOffers.SHEET);
        DatedRows needs = market.dated(RraNeeds.SHEET);
        List<UnitCode> units = offers.units();
        Findings findings = new Findings();
        List<RraDay> days = new ArrayList<>();
        for (LocalDate day : span.days()) {
            RraText text = RraText.on(day, market.settings(), Parameter.RRA_2021_TEXT_FROM);
            Quantity referencePrice = market.settings().figure(Parameter.REFERENCE_PRICE, day);
            Quantity need = needs.on(day)
                    .map(row -> row.figure(RraNeeds.POWER))
                    .orElseGet(() -> Quantity.missing(
                            RraNeeds.POWER.term(),
                            List.of(day),
                            Message.of("gap.noRow")
                                    .with("sheet", RraNeeds.SHEET.name())
                                    .with("day", day)));
            List<RraBid> bids = units.stream()
                    .flatMap(unit -> offers.on(day, unit).stream())
                    .map(row -> new RraBid(
                            row, market.fleet().on(row.get(Units.UNIT), day), day, text, referencePrice, firm))
                    .toList();
            if (!bids.isEmpty()) {
                Map<UnitCode, Row> states = Days.on(market.snapshot(), RraStates.SHEET, day).stream()
                        .collect(toMap(row -> row.get(Units.UNIT), row -> row));
                RraDay settled = new RraList(day, text, need, referencePrice, states).settle(bids);
                report(settled, text, findings);
                days.add(settled);
            } else if (!Days.on(market.snapshot(), ProgrammeRraList.SHEET, day).isEmpty()) {
                checkPublished(Days.on(market.snapshot(), ProgrammeRraList.SHEET, day), need, day, text, findings);
            } else if (need.exceeds(0)
                    && (!units.isEmpty()
                            || needs.on(day).filter(Row::isProgrammed).isEmpty())) {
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
                    .about(day, text.clause("A.8.3.10"))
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
                    .about(day, operation)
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
                LocalDate week = Collections.max(
                        List.of(day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY)), day.withDayOfMonth(1)));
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

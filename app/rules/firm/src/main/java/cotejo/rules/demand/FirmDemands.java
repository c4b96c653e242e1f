package cotejo.rules.demand;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DeclaredDemand;
import cotejo.rules.inputs.DemandHistory;
import cotejo.rules.inputs.LowerGrowthReading;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.ProjectedPeak;
import cotejo.rules.inputs.Setting;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-2 2.6.3 to 2.6.5: projects each consumer's demand, checks its declaration against that, and shares out the projected peak. */
public final class FirmDemands {
    private static final String TABLE = FirmDemand.TABLE.name();
    private static final Term PROJECTED = new Term("column.proyectada_kw", Measure.KW);
    private static final Term DECLARED = new Term("column.declarada_kw", Measure.KW);
    private static final Term FIRM = new Term("column.demanda_firme_kw", Measure.KW);
    private static final Term PEAK = new Term("term.projectedPeak", Measure.KW);
    private static final Term CLARIFYING = Term.of("column.aclaracion");
    private static final FindingKind DEPARTS = new FindingKind("demanda_por_aclarar", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("demanda_firme_no_calculable", Severity.MEDIUM, TABLE);
    private static final FindingKind LATE = new FindingKind("demanda_declarada_tarde", Severity.MEDIUM, TABLE);
    private static final FindingKind LARGE_NEWCOMER = FindingKind.note("demanda_nueva_grande", Severity.MEDIUM, TABLE);
    private static final double LARGE_NEWCOMER_KW = 5_000;
    private static final int YEARS_OF_HISTORY = 5;

    private final Snapshot snapshot;
    private final int year;
    private final Optional<PeakDemand> shared;
    private final Optional<Row> peak;
    private final Map<ParticipantCode, List<Row>> history;
    private final Map<ParticipantCode, Row> declarations;

    private FirmDemands(Snapshot snapshot, int year, Optional<PeakDemand> shared) {
        this.snapshot = snapshot;
        this.shared = shared;
        this.year = year;
        this.peak = snapshot.rows(ProjectedPeak.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year)
                .findFirst();
        this.history = snapshot.rows(DemandHistory.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) < year && row.get(Common.YEAR) >= year - YEARS_OF_HISTORY)
                .collect(groupingBy(row -> row.get(Participants.PARTICIPANT)));
        this.declarations = snapshot.rows(DeclaredDemand.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year)
                .collect(toMap(row -> row.get(Participants.PARTICIPANT), row -> row));
    }

    public static Outcome<FirmDemand> compute(Market market, Span.SeasonalYear year) {
        FirmDemands rule = new FirmDemands(market.snapshot(), year.year(), PeakDemand.of(market, year));
        List<FirmDemand> demands = rule.all(market.settings().on(Parameter.LOWER_GROWTH, year.first()));
        Findings findings = new Findings();
        rule.shared.ifPresent(peak -> peak.check(findings));
        for (FirmDemand each : demands) {
            rule.checkArrival(each, findings);
            if (each.needsClarifying()) {
                findings.add(DEPARTS.about(each.participant(), Rule.DEMAND_CHECK.clause())
                        .with("declared", each.declared().value())
                        .with("projected", Numerals.fixed(each.projected().value(), 0))
                        .at(each.declared()));
            }
        }
        demands.stream()
                .flatMap(each -> Stream.of(each.projected(), each.firm()))
                .filter(figure -> !figure.isKnown())
                .findFirst()
                .ifPresent(figure -> findings.add(NOT_COMPUTABLE
                        .about(year.year(), Rule.FIRM_DEMAND.clause())
                        .with("cause", figure.whyUnknown())
                        .at(figure)));
        return findings.beside(demands);
    }

    private List<FirmDemand> all(Setting<LowerGrowthReading> reading) {
        List<ParticipantCode> consumers = Stream.concat(history.keySet().stream(), declarations.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<Quantity> own = consumers.stream()
                .map(consumer -> Growth.of(consumer, records(consumer)))
                .toList();
        Growth growth = new Growth(
                IntStream.range(0, own.size())
                        .filter(index -> records(consumers.get(index)).size() >= Growth.RECORDS_TO_FIT)
                        .mapToObj(own::get)
                        .toList(),
                reading);
        List<Quantity> rates = IntStream.range(0, own.size())
                .mapToObj(index -> growth.limited(own.get(index), consumers.get(index)))
                .toList();
        List<Quantity> projected = IntStream.range(0, own.size())
                .mapToObj(index -> projection(consumers.get(index), rates.get(index)))
                .toList();
        List<Quantity> used = IntStream.range(0, own.size())
                .mapToObj(index -> declarations.containsKey(consumers.get(index))
                                && lateness(consumers.get(index)).isEmpty()
                        ? declared(consumers.get(index))
                        : projected.get(index))
                .toList();
        Quantity total = Figure.sum(IntStream.range(0, used.size())
                        .filter(index -> !isNewcomer(consumers.get(index)))
                        .mapToObj(used::get)
                        .toList())
                .named(new Term("term.allDeclared", Measure.KW), year);
        Quantity whole = shared.map(PeakDemand::inForce).orElseGet(() -> noPeak(PEAK));
        return IntStream.range(0, own.size())
                .mapToObj(index -> {
                    ParticipantCode consumer = consumers.get(index);
                    return new FirmDemand(
                            consumer,
                            year,
                            records(consumer),
                            own.get(index),
                            rates.get(index),
                            projected.get(index),
                            declared(consumer),
                            clarifying(consumer, projected.get(index)),
                            share(whole.times(used.get(index)).over(total), consumer));
                })
                .toList();
    }

    private Quantity share(Figure formula, ParticipantCode consumer) {
        return isNewcomer(consumer)
                ? formula.as(FIRM, Rule.NEW_DEMAND.clause(), consumer)
                        .because(
                                Message.of("why.newcomerShare"),
                                requireNonNull(declarations.get(consumer)).fact(DeclaredDemand.ENTRY))
                : formula.as(FIRM, Rule.FIRM_DEMAND.clause(), consumer);
    }

    private boolean isNewcomer(ParticipantCode consumer) {
        return DeclaredDemand.entryOf(snapshot, consumer, new Span.SeasonalYear(year))
                .isPresent();
    }

    /** NCC-2 2.6.1: when it declared, if that was after 15 December. */
    private Optional<Fact> lateness(ParticipantCode consumer) {
        return Optional.ofNullable(declarations.get(consumer))
                .filter(row -> !isNewcomer(consumer)
                        && row.find(Common.SUBMITTED)
                                .filter(time -> time.toLocalDate().isAfter(due()))
                                .isPresent())
                .map(row -> row.fact(Common.SUBMITTED));
    }

    private LocalDate due() {
        return LocalDate.of(year - 1, 12, 15);
    }

    private void checkArrival(FirmDemand demand, Findings findings) {
        lateness(demand.participant())
                .ifPresent(fact -> findings.add(LATE.about(demand.participant(), Rule.DEMAND_CHECK.clause())
                        .with("due", due())
                        .at(fact)));
        if (isNewcomer(demand.participant()) && demand.declared().exceeds(LARGE_NEWCOMER_KW)) {
            findings.add(LARGE_NEWCOMER
                    .about(demand.participant(), Rule.NEW_DEMAND.clause())
                    .with("power", demand.declared().value())
                    .at(demand.declared()));
        }
    }

    private Quantity projection(ParticipantCode consumer, Quantity rate) {
        List<Row> records = records(consumer);
        if (records.size() < 2) {
            return declared(consumer).as(PROJECTED, Growth.CLAUSE, consumer).because(Message.of("gap.fewRecords"));
        }
        Row last = records.get(records.size() - 1);
        List<Row> recent = records.subList(Math.max(0, records.size() - 3), records.size());
        Quantity base = Figure.sum(recent, row -> row.figure(DemandHistory.POWER))
                .over(recent.size())
                .max(last.figure(DemandHistory.POWER))
                .as(new Term("term.baseDemand", Measure.KW), Growth.CLAUSE, consumer);
        Term ahead = new Term("term.yearsAhead", Measure.YEARS);
        Quantity years = peak.<Quantity>map(row -> Figure.of(row.get(Common.DAY).getYear())
                        .minus(last.figure(Common.YEAR))
                        .named(ahead, consumer)
                        .because(Message.of("why.yearsAhead"), row.fact(Common.DAY)))
                .orElseGet(() -> noPeak(ahead));
        return base.times(Figure.of(1).plus(rate).toThe(years)).as(PROJECTED, Growth.CLAUSE, consumer);
    }

    private Step clarifying(ParticipantCode consumer, Quantity projected) {
        Quantity declared = declared(consumer);
        if (declared.isKnown() && !projected.isKnown()) {
            return Quantity.missing(CLARIFYING, List.of(consumer), projected.whyUnknown());
        }
        boolean departs = declared.exceeds(projected.times(FirmDemand.MOST))
                || projected.times(FirmDemand.LEAST).exceeds(declared);
        return new Decision(
                CLARIFYING,
                List.of(consumer),
                departs,
                Rule.DEMAND_CHECK.clause(),
                Message.of("why.declarationBand"),
                List.of(declared, projected));
    }

    private Quantity declared(ParticipantCode consumer) {
        Row row = declarations.get(consumer);
        return row == null
                ? Quantity.missing(
                        DECLARED,
                        List.of(consumer),
                        Message.of("gap.noDeclaration")
                                .with("participant", consumer)
                                .with("year", year))
                : row.figure(DeclaredDemand.POWER).named(DECLARED, consumer);
    }

    private Quantity noPeak(Term term) {
        return Quantity.missing(
                term, List.of(year), Message.of("gap.noProjectedPeak").with("year", year));
    }

    private List<Row> records(ParticipantCode consumer) {
        return history.getOrDefault(consumer, List.of());
    }
}

package cotejo.rules.pradis;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4.1 and 2.4.3: each of the operator's selections of the seasonal year so far, against the candidates of its moment. */
public final class Scrutiny {
    private static final Clause CLAUSE = Fairness.CLAUSE;
    private static final int MOST_TESTS = 2;
    private static final Term OPEN_SHARE = new Term("term.openShare", Measure.RATIO);
    private static final Term WEIGHED = new Term("term.weighedChance", Measure.RATIO);
    private static final String TABLE = JudgedSelection.TABLE.name();
    private static final FindingKind IMPOSSIBLE = new FindingKind("pradis_elegida_excluida", Severity.HIGH, TABLE);
    private static final FindingKind TOO_MANY = new FindingKind("pradis_mas_de_dos", Severity.MEDIUM, TABLE);
    private static final FindingKind UNCHECKED = FindingKind.note("pradis_semana_sin_auditar", Severity.NOTICE, TABLE);

    private final Market market;
    private final FirmYear firm;
    private final Eligibility eligibility;
    private final Findings findings = new Findings();
    private final Map<LocalDate, List<Candidate>> criteria = new HashMap<>();
    private final List<JudgedSelection> judged = new ArrayList<>();
    private final List<AuditedWeek> audited = new ArrayList<>();
    private final boolean byPlant;

    /** With a {@code pick} if the weights could have given it. */
    private record Weighed(
            Selection selection,
            Quantity probability,
            Judgement judgement,
            Message reason,
            List<Step> evidence,
            AuditedWeek.@Nullable Pick pick) {}

    Scrutiny(Market market, Span span, FirmYear firm) {
        this.market = market;
        this.firm = firm;
        this.eligibility = new Eligibility(market, firm);
        Candidates candidates = new Candidates(market, firm);
        SortedMap<LocalDate, List<Selection>> weeks = Selection.byWeek(
                        market, Starts.testsOf(market, firm), eligibility)
                .subMap(span.seasonalYear().first(), span.last().plusDays(1));
        weeks.keySet().forEach(week -> criteria.put(week, candidates.of(week, new Findings())));
        // All or none: joining only the plants that happened to be picked would make the picks look likelier than
        // replays.
        this.byPlant = weeks.values().stream()
                .flatMap(List::stream)
                .anyMatch(each ->
                        rowsOf(each).stream().anyMatch(row -> !row.unit().equals(each.code())));
        weeks.forEach(this::judge);
    }

    public static List<JudgedSelection> selections(Market market, Span span, FirmYear firm) {
        return isNeeded(market) ? List.copyOf(new Scrutiny(market, span, firm).judged) : List.of();
    }

    static Outcome<Fairness> audit(Market market, Span span, FirmYear firm) {
        if (!isNeeded(market)) {
            return new Findings().beside(List.of());
        }
        Scrutiny scrutiny = new Scrutiny(market, span, firm);
        return scrutiny.findings.beside(
                scrutiny.audited.isEmpty()
                        ? List.of()
                        : List.of(new FairnessTests(market, span, scrutiny.audited).run(scrutiny.findings)));
    }

    private static boolean isNeeded(Market market) {
        return market.snapshot().has(PradisSelections.SHEET)
                || market.snapshot().has(AvailabilityTests.SHEET);
    }

    /** A week that the weights could not have given is left out of the statistics whole. */
    private void judge(LocalDate week, List<Selection> selections) {
        List<Weighed> all = selections.stream().map(this::weigh).toList();
        boolean tooMany = all.size() > MOST_TESTS;
        boolean counts = !tooMany && all.stream().allMatch(each -> each.pick() != null);
        Finding excess = TOO_MANY.about(Pradis.SUBJECT, CLAUSE)
                .on(week)
                .with("count", all.size())
                .at(selections.get(0).fact());
        if (tooMany) {
            findings.add(excess);
        }
        Map<UnitCode, AuditedWeek.Pick> picks = new LinkedHashMap<>();
        for (Weighed each : all) {
            Selection selection = each.selection();
            Judgement judgement = each.judgement();
            Message reason = each.reason();
            AuditedWeek.Pick pick = each.pick();
            if (judgement == Judgement.NOT_A_CANDIDATE) {
                findings.add(IMPOSSIBLE
                        .about(selection.code(), CLAUSE)
                        .on(week)
                        .with("cause", reason)
                        .at(selection.fact()));
            } else if (tooMany) {
                judgement = Judgement.TOO_MANY;
                reason = excess.message();
            } else if (pick == null) {
                findings.add(UNCHECKED
                        .about(Pradis.SUBJECT, CLAUSE)
                        .with("week", week)
                        .with("cause", reason)
                        .at(selection.fact()));
            } else if (counts) {
                picks.putIfAbsent(pick.subject(), pick);
            } else {
                judgement = Judgement.NOT_AUDITED;
                reason = Message.of("why.pradisWeekLeftOut");
            }
            judged.add(new JudgedSelection(
                    week,
                    selection.code(),
                    selection.notice(),
                    each.probability(),
                    new Decision(
                            Term.of("column.resultado"),
                            List.of(selection.code(), week),
                            judgement,
                            CLAUSE,
                            reason,
                            Stream.concat(Stream.of(selection.fact()), each.evidence().stream())
                                    .toList())));
        }
        if (counts) {
            audited.add(new AuditedWeek(week, List.copyOf(picks.values())));
        }
    }

    private Weighed weigh(Selection selection) {
        LocalDate week = selection.week();
        List<Candidate> own = rowsOf(selection);
        List<UnitCode> subjects =
                own.stream().map(row -> subjectOf(row.unit(), week)).distinct().toList();
        // Being out needs no criteria, and is a common reason for having none.
        List<Optional<Eligibility.Excluded>> bars = own.isEmpty()
                ? List.of(eligibility.barring(selection, selection.code(), null))
                : own.stream()
                        .map(row -> eligibility.barring(selection, row.unit(), row.excluded()))
                        .toList();
        if (bars.stream().allMatch(Optional::isPresent)) {
            LocalDateTime notice = selection.notice();
            Message reason = (notice == null
                            ? Message.of("why.pradisOutAllWeek")
                            : Message.of("why.pradisOutAtOrder").with("time", notice))
                    .with("reason", bars.get(0).orElseThrow().reason());
            List<Step> evidence = bars.stream()
                    .flatMap(bar -> bar.orElseThrow().evidence().stream())
                    .toList();
            Quantity none = Figure.of(0)
                    .as(Chances.PROBABILITY, CLAUSE, selection.code(), week)
                    .because(reason, evidence);
            if (!bars.stream().allMatch(bar -> bar.orElseThrow().certain())) {
                return unaudited(
                        selection, none, Message.sentences(List.of(reason, Message.of("why.pradisOutInDoubt"))));
            }
            return new Weighed(
                    selection,
                    none,
                    Judgement.NOT_A_CANDIDATE,
                    notice == null ? reason : Message.sentences(List.of(reason, Message.of("why.pradisIfRequested"))),
                    evidence,
                    null);
        } else if (subjects.size() != 1) {
            Message gap = Message.of("gap.pradisNoCriteria").with("unit", selection.code());
            return unaudited(
                    selection, Quantity.missing(Chances.PROBABILITY, List.of(selection.code(), week), gap), gap);
        }
        SortedMap<UnitCode, Quantity> byUnit = chancesAt(selection);
        Quantity probability = Figure.sum(own.stream()
                        .flatMap(row -> Stream.ofNullable(byUnit.get(row.unit())))
                        .toList())
                .as(Chances.PROBABILITY, CLAUSE, selection.code(), week);
        if (!probability.isKnown()) {
            return unaudited(selection, probability, probability.whyUnknown());
        } else if (!probability.exceeds(0)) {
            // The norm does not bar it: only our formula gives it no chance, from criteria that are as old as the week.
            return unaudited(
                    selection, probability, Message.of("why.pradisNoScore").with("unit", selection.code()));
        }
        return new Weighed(
                selection,
                probability,
                Judgement.AUDITED,
                Message.of(selection.notice() == null ? "why.pradisOpenInWeek" : "why.pradisOpenAtOrder"),
                List.of(probability),
                new AuditedWeek.Pick(subjects.get(0), selection.fact(), bySubject(byUnit, week)));
    }

    private static Weighed unaudited(Selection selection, Quantity probability, Message reason) {
        return new Weighed(selection, probability, Judgement.NOT_AUDITED, reason, List.of(probability), null);
    }

    /** The criteria that stand for what was selected: its own, else its units', else its plant's. */
    private List<Candidate> rowsOf(Selection selection) {
        List<Candidate> rows = criteria.getOrDefault(selection.week(), List.of());
        return Stream.of(
                        List.of(selection.code()),
                        market.fleet().membersOf(selection.code(), selection.week()).stream()
                                .map(Unit::code)
                                .toList(),
                        List.of(market.fleet()
                                .on(selection.code(), selection.week())
                                .plant()))
                .map(codes ->
                        rows.stream().filter(row -> codes.contains(row.unit())).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** With no notice, the order may have come at any hour, so each unit weighs by the hours in which it could be chosen. */
    private SortedMap<UnitCode, Quantity> chancesAt(Selection selection) {
        LocalDate week = selection.week();
        List<Candidate> open = criteria.getOrDefault(week, List.of()).stream()
                .filter(row -> eligibility
                        .barring(selection, row.unit(), row.excluded())
                        .isEmpty())
                .toList();
        SortedMap<UnitCode, Quantity> chances =
                new Chances(open, week, market.settings(), firm::coefficientOf).probabilities();
        if (selection.notice() == null
                && open.stream()
                        .anyMatch(row -> eligibility.openHours(row.unit(), week) < Eligibility.HOURS_OF_A_WEEK)) {
            chances.replaceAll((unit, chance) -> chance.times(Figure.of(eligibility.openHours(unit, week))
                            .over(Eligibility.HOURS_OF_A_WEEK)
                            .named(OPEN_SHARE, unit, week))
                    .named(WEIGHED, unit, week));
            Quantity total = Figure.sum(List.copyOf(chances.values())).named(WEIGHED, week);
            chances.replaceAll((unit, chance) -> chance.over(total)
                    .as(Chances.PROBABILITY, CLAUSE, unit, week)
                    .because(Message.of("why.pradisOpenInWeek")));
        }
        return chances;
    }

    private SortedMap<UnitCode, Quantity> bySubject(SortedMap<UnitCode, Quantity> byUnit, LocalDate week) {
        SortedMap<UnitCode, Quantity> chances = new TreeMap<>();
        byUnit.entrySet().stream()
                .filter(entry -> entry.getValue().exceeds(0))
                .collect(Collectors.groupingBy(
                        entry -> subjectOf(entry.getKey(), week),
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .forEach((subject, parts) -> chances.put(
                        subject,
                        parts.size() == 1
                                ? parts.get(0)
                                : Figure.sum(parts).as(Chances.PROBABILITY, CLAUSE, subject, week)));
        return chances;
    }

    private UnitCode subjectOf(UnitCode unit, LocalDate week) {
        return byPlant ? market.fleet().on(unit, week).plant() : unit;
    }
}

package cotejo.rules.pradis;

import static java.util.Objects.requireNonNull;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.NormText;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.security.SecureRandom;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.4: each week's candidates for an availability test, their chances, and the draw. */
public final class Pradis {
    static final Clause CLAUSE = NormText.NCC2_2008.clause("2.4");

    static final String SUBJECT = "PRADIS";
    static final Term SELECTION = Term.of("column.sorteo");
    private static final int SEED_BYTES = 16;
    private static final int EDITION = 2;
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("pradis_no_calculable", Severity.HIGH, PradisEntry.TABLE.name());
    private static final FindingKind NO_SEED =
            FindingKind.note("pradis_sin_semilla", Severity.NOTICE, PradisEntry.TABLE.name());
    private static final FindingKind TOO_FEW =
            FindingKind.note("pradis_sin_candidatas", Severity.MEDIUM, PradisEntry.TABLE.name());

    private static final FindingKind EARLIER =
            FindingKind.note("pradis_sorteo_anterior", Severity.NOTICE, PradisEntry.TABLE.name());
    private static final FindingKind DEPARTS =
            FindingKind.note("pradis_sorteo_distinto", Severity.HIGH, PradisEntry.TABLE.name());

    private final Market market;
    private final FirmYear firm;
    private final Eligibility eligibility;
    private final Lazy<FirstReleaseRules> firstRelease;
    private final Candidates criteria;
    private final Findings findings = new Findings();

    private Pradis(Market market, FirmYear firm) {
        this.market = market;
        this.firm = firm;
        this.eligibility = new Eligibility(market, firm);
        this.firstRelease = new Lazy<>(() -> new FirstReleaseRules(market, firm));
        this.criteria = new Candidates(market, firm);
    }

    public static Outcome<PradisWeek> compute(Market market, Span span, FirmYear firm) {
        Pradis rule = new Pradis(market, firm);
        IndicativePradis.note(market, span, firm, rule.findings);
        return rule.findings.beside(
                sundaysOf(span).flatMap(week -> rule.week(week).stream()).toList());
    }

    /** The criteria of the period's weeks, given or derived. */
    public static List<Candidate> candidates(Market market, Span span, FirmYear firm) {
        Pradis rule = new Pradis(market, firm);
        return sundaysOf(span)
                .flatMap(week -> rule.criteria.of(week, rule.findings).stream())
                .toList();
    }

    public static List<Odds> odds(Market market, List<PradisWeek> weeks) {
        return weeks.stream()
                .flatMap(week -> Odds.of(
                        week,
                        seedOf(market, week.week())
                                .map(row -> row.get(PradisDraws.TESTS))
                                .or(PradisDraws.TESTS::fallback)
                                .orElseThrow())
                        .stream())
                .toList();
    }

    public static List<TestOrder> orders(Market market, List<PradisWeek> weeks) {
        return weeks.stream()
                .flatMap(week -> week.draws().stream().map(draw -> TestOrder.of(market, week.week(), draw)))
                .toList();
    }

    public static Outcome<Fairness> audit(Market market, Span span, FirmYear firm) {
        return Scrutiny.audit(market, span, firm);
    }

    static Stream<LocalDate> sundaysOf(Span span) {
        return span.days().stream().filter(day -> day.getDayOfWeek() == DayOfWeek.SUNDAY);
    }

    private static Optional<Row> seedOf(Market market, LocalDate week) {
        return market.snapshot().find(PradisDraws.SHEET, new RowKey(List.of(week), null));
    }

    /** A seed that nobody could have predicted. */
    public static String freshSeed() {
        byte[] bytes = new byte[SEED_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The change that records a week's draw. A week that already has a seed is refused, not drawn again. */
    public static Change recordDraw(Snapshot snapshot, LocalDateTime now, LocalDate week, String seed, int tests)
            throws Refusal {
        Edits edits = new Edits(snapshot, now);
        Map<Column<?>, String> cells = new HashMap<>(Map.of(
                Common.WEEK, week.toString(), PradisDraws.SEED, seed, PradisDraws.TESTS, Integer.toString(tests)));
        Market seeded = Market.of(snapshot.with(edits.addRow(PradisDraws.SHEET, cells)));
        Span day = new Span.OneDay(week);
        PradisWeek drawn = compute(seeded, day, new FirmYear(seeded, day.seasonalYear())).rows().stream()
                .filter(each -> !each.draws().isEmpty())
                .findFirst()
                .orElseThrow(() -> new Refusal(Message.of("pradis.cannotDraw").with("week", week)));
        cells.put(PradisDraws.FIRST, ValueType.plain(drawn.drawn(1)));
        cells.put(PradisDraws.SECOND, ValueType.plain(drawn.drawn(2)));
        cells.put(PradisDraws.EDITION, Integer.toString(EDITION));
        return edits.addRow(PradisDraws.SHEET, cells);
    }

    private Optional<PradisWeek> week(LocalDate week) {
        return Optional.of(criteria.of(week, findings))
                .filter(rows -> !rows.isEmpty())
                .map(rows -> week(week, rows));
    }

    /** A draw that version 0.1.0 stored is replayed by that version's rules, where today's would give other units. */
    private PradisWeek week(LocalDate week, List<Candidate> rows) {
        findings.checkInForce(CLAUSE, week);
        Row seed = seedOf(market, week).orElse(null);
        Findings notes = new Findings();
        PradisWeek today = week(week, rows, eligibility::onSunday, firm::coefficientOf, notes);
        if (seed != null && today.departsFromRecord()) {
            boolean earlier = seed.find(PradisDraws.EDITION).orElse(1) < EDITION;
            Optional<PradisWeek> then = earlier ? byFirstRelease(week, rows) : Optional.empty();
            if (then.isPresent()) {
                findings.add(EARLIER.about(SUBJECT, CLAUSE).on(week).at(seed.fact(PradisDraws.FIRST)));
                return then.get();
            }
            notes.add(DEPARTS.about(SUBJECT, CLAUSE)
                    .on(week)
                    .with(
                            "cause",
                            earlier
                                    ? Message.sentences(
                                            List.of(today.comparison(), Message.of("pradis.earlierCoefficient")))
                                    : today.comparison())
                    .at(seed.fact(PradisDraws.FIRST)));
        }
        notes.list().forEach(findings::add);
        return today;
    }

    /** That version imputed less time to tests and orders than this one, so the coefficient is tried with that time and without. */
    private Optional<PradisWeek> byFirstRelease(LocalDate week, List<Candidate> rows) {
        FirstReleaseRules rules = firstRelease.get();
        List<Candidate> then = rows.stream().map(rules::criteria).toList();
        return Stream.of(true, false)
                .map(imputed ->
                        week(week, then, rules::exclusion, unit -> rules.coefficient(unit, imputed), new Findings()))
                .filter(replay -> !replay.departsFromRecord())
                .findFirst()
                .map(PradisWeek::byEarlierRules);
    }

    private PradisWeek week(
            LocalDate week,
            List<Candidate> rows,
            Function<Candidate, Optional<Eligibility.Excluded>> exclusion,
            Function<UnitCode, Quantity> coefficient,
            Findings notes) {
        List<Candidate> candidates =
                rows.stream().filter(row -> exclusion.apply(row).isEmpty()).toList();
        Chances chances = new Chances(candidates, week, market.settings(), coefficient);
        Map<UnitCode, Map<Criterion, Quantity>> parts = new HashMap<>();
        SortedMap<UnitCode, Quantity> probabilities = new TreeMap<>();
        for (int index = 0; index < candidates.size(); index++) {
            Map<Criterion, Quantity> ofUnit = chances.parts(index);
            parts.put(candidates.get(index).unit(), ofUnit);
            probabilities.put(candidates.get(index).unit(), chances.probability(index, ofUnit, Chances.PROBABILITY));
        }
        Row seed = seedOf(market, week).orElse(null);
        List<Draw> draws = draws(week, seed, probabilities, notes);

        List<PradisEntry> entries = new ArrayList<>();
        for (Candidate row : rows) {
            UnitCode unit = row.unit();
            Optional<Eligibility.Excluded> excluded = exclusion.apply(row);
            Quantity probability = excluded.<Quantity>map(why -> Figure.of(0)
                            .as(Chances.PROBABILITY, CLAUSE, unit, week)
                            .because(Message.of("why.excluded").with("reason", why.reason()), why.evidence()))
                    .orElseGet(() -> requireNonNull(probabilities.get(unit)));
            entries.add(new PradisEntry(
                    week,
                    unit,
                    probability,
                    parts.getOrDefault(unit, Map.of()),
                    excluded.map(Eligibility.Excluded::reason).orElse(null),
                    selection(unit, week, probability, seed, draws)));
        }
        List<UnitCode> recorded = seed == null
                ? List.of()
                : Stream.of(PradisDraws.FIRST, PradisDraws.SECOND)
                        .flatMap(column -> seed.given(column).stream())
                        .toList();
        return new PradisWeek(
                week, List.copyOf(entries), seed == null ? null : seed.get(PradisDraws.SEED), draws, recorded);
    }

    private List<Draw> draws(
            LocalDate week, @Nullable Row seed, SortedMap<UnitCode, Quantity> probabilities, Findings notes) {
        Optional<Quantity> unknown = probabilities.values().stream()
                .filter(probability -> !probability.isKnown())
                .findFirst();
        if (unknown.isPresent()) {
            notes.add(NOT_COMPUTABLE
                    .about(SUBJECT, CLAUSE)
                    .on(week)
                    .with("cause", unknown.get().whyUnknown())
                    .at(unknown.get()));
            return List.of();
        }
        if (seed == null) {
            // A case that only has measurements never meant to draw.
            if (market.snapshot().has(PradisCriteria.SHEET) || market.snapshot().has(PradisDraws.SHEET)) {
                notes.add(NO_SEED.about(SUBJECT, CLAUSE).on(week));
            }
            return List.of();
        }
        SortedMap<UnitCode, Double> chances = new TreeMap<>();
        probabilities.forEach((unit, probability) -> chances.put(unit, probability.value()));
        int tests = seed.get(PradisDraws.TESTS);
        List<Draw> draws = Draw.all(seed.get(PradisDraws.SEED), week, tests, chances);
        if (draws.size() < tests) {
            notes.add(TOO_FEW.about(SUBJECT, CLAUSE)
                    .on(week)
                    .with("tests", tests)
                    .with("drawn", draws.size())
                    .at(seed.fact(PradisDraws.SEED)));
        }
        return draws;
    }

    private static Decision selection(
            UnitCode unit, LocalDate week, Quantity probability, @Nullable Row seed, List<Draw> draws) {
        List<?> about = List.of(unit, week);
        List<Step> evidence = seed == null ? List.of(probability) : List.of(seed.fact(PradisDraws.SEED), probability);
        Message notDrawn = draws.isEmpty()
                ? Message.of("why.noDraw")
                : Message.of("why.othersDrawn")
                        .with("units", draws.stream().map(Draw::unit).toList());
        return draws.stream()
                .filter(draw -> draw.unit().equals(unit))
                .findFirst()
                .map(draw -> new Decision(SELECTION, about, draw.number(), CLAUSE, draw.message(), evidence))
                .orElseGet(
                        () -> new Decision(SELECTION, about, Message.of("text.notDrawn"), CLAUSE, notDrawn, evidence));
    }
}

package cotejo.rules.pradis;

import static java.util.Objects.requireNonNull;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Span;
import cotejo.rules.market.TestReason;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Whether the operator's selections of a seasonal year are likely under the weights. The statistic is Pearson's, over the units, and its
 * p-value comes from drawing the same weeks again many times, since most units expect too few selections for the χ² table.
 */
public record Fairness(int year, int weeks, List<Tally> tallies, Quantity statistic, Quantity pValue) {
    private static final Clause CLAUSE = Rule.PRADIS_AUDIT.clause();
    private static final Term STATISTIC = new Term("column.estadistico", Measure.RATIO);
    private static final Term EXPECTED = new Term("column.esperadas", Measure.RATIO);
    private static final Term OBSERVED = new Term("column.elegida_veces", Measure.COUNT);
    private static final int REPLAYS = 9_999;
    private static final int MOST_TESTS = 2;
    private static final double UNLIKELY = 0.05;

    public static final ResultTable<Fairness> TABLE = ResultTable.<Fairness>named(
                    "pradis_auditoria", PradisSelections.SHEET, PradisCriteria.SHEET)
            .key(Field.integer("anio", Fairness::year))
            .with(Field.figure("valor_p", Measure.RATIO, Fairness::pValue))
            .with(Field.figure("estadistico", Measure.RATIO, Fairness::statistic))
            .with(Field.integer("semanas", Fairness::weeks));

    private static final FindingKind BIASED = new FindingKind("pradis_improbable", Severity.MEDIUM, Tally.TABLE.name());
    private static final FindingKind IMPOSSIBLE =
            new FindingKind("pradis_elegida_excluida", Severity.HIGH, Tally.TABLE.name());
    private static final FindingKind TOO_MANY =
            new FindingKind("pradis_mas_de_dos", Severity.MEDIUM, Tally.TABLE.name());
    private static final FindingKind UNCHECKED =
            FindingKind.note("pradis_semana_sin_auditar", Severity.NOTICE, Tally.TABLE.name());

    /** How often one unit was selected, and how often it would be on average. */
    public record Tally(int year, UnitCode unit, Quantity observed, Quantity expected) {
        public static final ResultTable<Tally> TABLE = ResultTable.<Tally>named(
                        "pradis_frecuencias", PradisSelections.SHEET, PradisCriteria.SHEET)
                .key(Field.text("unidad", Tally::unit))
                .with(Field.figure("elegida_veces", Measure.COUNT, Tally::observed)
                        .summed())
                .with(Field.figure("esperadas", Measure.RATIO, Tally::expected).summed())
                .with(Field.figure("estadistico", Measure.RATIO, Tally::departure)
                        .summed())
                .with(Field.integer("anio", Tally::year));

        public Quantity departure() {
            return Figure.of(1)
                    .times(observed)
                    .minus(expected)
                    .squared()
                    .over(expected)
                    .as(STATISTIC, CLAUSE, unit);
        }
    }

    private record Audited(PradisWeek week, Map<UnitCode, Fact> selected) {}

    /** Over the weeks of the seasonal year up to the period's end. {@code chances} gives a week's, if it has any. */
    static Outcome<Fairness> audit(Snapshot snapshot, Span span, Function<LocalDate, Optional<PradisWeek>> chances) {
        Findings findings = new Findings();
        int year = span.seasonalYear().year();
        List<Audited> weeks = new ArrayList<>();
        selections(snapshot)
                .subMap(span.seasonalYear().first(), span.last().plusDays(1))
                .forEach((week, selected) ->
                        admit(week, selected, chances.apply(week), findings).ifPresent(weeks::add));
        if (weeks.isEmpty()) {
            return findings.beside(List.of());
        }
        List<Tally> tallies = tallies(year, weeks);
        Quantity statistic = Figure.sum(tallies, Tally::departure).as(STATISTIC, CLAUSE, year);
        int asFar = replay(weeks, tallies, statistic.value());
        Quantity pValue = Figure.of(1)
                .plus(Figure.of(asFar))
                .over(REPLAYS + 1)
                .as(new Term("column.valor_p", Measure.RATIO), CLAUSE, year)
                .because(
                        Message.of("why.pValue").with("count", (double) asFar).with("all", (double) REPLAYS),
                        statistic);
        if (pValue.isBelow(UNLIKELY)) {
            Tally furthest = Collections.max(
                    tallies, Comparator.comparingDouble(each -> each.departure().value()));
            findings.add(BIASED.about(furthest.unit(), CLAUSE)
                    .with("p", pValue.value())
                    .with("weeks", weeks.size())
                    .with("observed", furthest.observed().value())
                    .with("expected", Numerals.fixed(furthest.expected().value(), 1))
                    .at(furthest.observed()));
        }
        return findings.beside(List.of(new Fairness(year, weeks.size(), tallies, statistic, pValue)));
    }

    private static SortedMap<LocalDate, Map<UnitCode, Fact>> selections(Snapshot snapshot) {
        SortedMap<LocalDate, Map<UnitCode, Fact>> byWeek = new TreeMap<>();
        BiConsumer<LocalDate, Row> add = (week, row) -> byWeek.computeIfAbsent(week, absent -> new TreeMap<>())
                .putIfAbsent(row.get(Units.UNIT), row.fact(Units.UNIT));
        snapshot.rows(PradisSelections.SHEET).forEach(row -> add.accept(row.get(Common.WEEK), row));
        snapshot.rows(AvailabilityTests.SHEET).stream()
                .filter(row -> row.get(AvailabilityTests.REASON) == TestReason.DRAWN)
                .forEach(row -> add.accept(
                        BusinessDays.weekOf(row.get(AvailabilityTests.NOTICE).toLocalDate()), row));
        return byWeek;
    }

    /** A week that the weights could not have given is a finding, and is left out of the test. */
    private static Optional<Audited> admit(
            LocalDate sunday, Map<UnitCode, Fact> selected, Optional<PradisWeek> chances, Findings findings) {
        Fact first = selected.values().iterator().next();
        if (selected.size() > MOST_TESTS) {
            findings.add(TOO_MANY.about(Pradis.SUBJECT, CLAUSE)
                    .on(sunday)
                    .with("count", selected.size())
                    .at(first));
            return Optional.empty();
        }
        PradisWeek week = chances.filter(each -> each.entries().stream()
                        .allMatch(entry -> entry.probability().isKnown()))
                .orElse(null);
        if (week == null) {
            findings.add(
                    UNCHECKED.about(Pradis.SUBJECT, CLAUSE).with("week", sunday).at(first));
            return Optional.empty();
        }
        Map<UnitCode, Fact> impossible = new TreeMap<>(selected);
        week.entries().stream()
                .filter(entry -> entry.probability().exceeds(0))
                .forEach(entry -> impossible.remove(entry.unit()));
        impossible.forEach((unit, fact) ->
                findings.add(IMPOSSIBLE.about(unit, CLAUSE).on(sunday).at(fact)));
        return impossible.isEmpty() ? Optional.of(new Audited(week, selected)) : Optional.empty();
    }

    private static List<Tally> tallies(int year, List<Audited> weeks) {
        SortedMap<UnitCode, List<Quantity>> chances = new TreeMap<>();
        weeks.forEach(each -> each.week().entries().stream()
                .filter(entry -> entry.probability().exceeds(0))
                .forEach(entry -> chances.computeIfAbsent(entry.unit(), absent -> new ArrayList<>())
                        .add(Odds.inDraws(each.week(), entry, each.selected().size()))));
        return chances.keySet().stream()
                .map(unit -> {
                    List<Fact> times = weeks.stream()
                            .flatMap(each -> Stream.ofNullable(each.selected().get(unit)))
                            .toList();
                    return new Tally(
                            year,
                            unit,
                            Figure.of(times.size())
                                    .named(OBSERVED, unit)
                                    .because(Message.of("why.timesSelected"), times),
                            Figure.sum(requireNonNull(chances.get(unit))).as(EXPECTED, CLAUSE, unit));
                })
                .toList();
    }

    /** How many replays stray at least as far as the operator did. The seed is fixed, so the answer is too. */
    private static int replay(List<Audited> weeks, List<Tally> tallies, double observed) {
        List<UnitCode> units = tallies.stream().map(Tally::unit).toList();
        double[] expected =
                tallies.stream().mapToDouble(each -> each.expected().value()).toArray();
        double[][] running =
                weeks.stream().map(each -> runningChances(each.week(), units)).toArray(double[][]::new);
        Random random = new Random(1);
        int asFar = 0;
        for (int replay = 0; replay < REPLAYS; replay++) {
            int[] counts = new int[units.size()];
            for (int week = 0; week < running.length; week++) {
                int first = pick(running[week], random.nextDouble());
                counts[first]++;
                if (weeks.get(week).selected().size() > 1) {
                    double before = first == 0 ? 0 : running[week][first - 1];
                    double taken = running[week][first] - before;
                    double point = random.nextDouble() * (1 - taken);
                    counts[pick(running[week], point < before ? point : point + taken)]++;
                }
            }
            double statistic = 0;
            for (int unit = 0; unit < counts.length; unit++) {
                statistic += (counts[unit] - expected[unit]) * (counts[unit] - expected[unit]) / expected[unit];
            }
            asFar += Decimals.exceeds(observed, statistic) ? 0 : 1;
        }
        return asFar;
    }

    private static double[] runningChances(PradisWeek week, List<UnitCode> units) {
        double[] running = new double[units.size()];
        week.entries().stream()
                .filter(entry -> entry.probability().exceeds(0))
                .forEach(entry -> running[units.indexOf(entry.unit())] =
                        entry.probability().value());
        Arrays.parallelPrefix(running, Double::sum);
        return running;
    }

    private static int pick(double[] running, double point) {
        int found = Arrays.binarySearch(running, point);
        return Math.min(running.length - 1, found < 0 ? -found - 1 : found + 1);
    }
}

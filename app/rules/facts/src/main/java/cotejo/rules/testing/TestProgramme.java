package cotejo.rules.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.history.RunHistory;
import cotejo.rules.history.Runs;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.PradisDraws;
import cotejo.rules.inputs.RunningDays;
import cotejo.rules.inputs.TestCycles;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Sha256;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** NCC-2 2.3.2.2: the units that ran little are tested in a cycle's first year, and a lottery spreads the rest over its three. */
public final class TestProgramme {
    public static final int YEARS = 3;

    private static final Clause CLAUSE = Rule.TEST_PROGRAMME.clause();
    private static final Term DAYS = new Term("column.dias_operados", Measure.DAYS);
    private static final Term TURN = Term.of("column.anio_prueba");
    private static final FindingKind NOT_COMPUTABLE =
            FindingKind.note("programa_pruebas_no_calculable", Severity.MEDIUM, PlannedTest.TABLE.name());
    private static final FindingKind MISSED =
            new FindingKind("prueba_programada_sin_hacer", Severity.MEDIUM, PlannedTest.TABLE.name());
    private static final FindingKind UNTESTED_ENTRY =
            new FindingKind("operacion_sin_prueba", Severity.MEDIUM, PowerTest.TABLE.name());

    private final Market market;
    private final Span span;
    private final Row cycle;
    private final Span.SeasonalYear first;
    private final RunHistory history;
    private final TestedPowers powers;

    private TestProgramme(Market market, Span span, Row cycle, RunHistory history, TestedPowers powers) {
        this.market = market;
        this.span = span;
        this.cycle = cycle;
        this.first = new Span.SeasonalYear(cycle.get(Common.YEAR));
        this.history = history;
        this.powers = powers;
    }

    public static Outcome<PlannedTest> compute(Market market, Span span, RunHistory history, TestedPowers powers) {
        Findings findings = new Findings();
        int year = span.seasonalYear().year();
        checkEntries(market, span, powers, findings);
        return findings.beside(market.snapshot().rows(TestCycles.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) <= year && year < row.get(Common.YEAR) + YEARS)
                .reduce((earlier, later) -> later)
                .map(cycle -> new TestProgramme(market, span, cycle, history, powers).plan(findings))
                .orElse(List.of()));
    }

    private static void checkEntries(Market market, Span span, TestedPowers powers, Findings findings) {
        if (!market.snapshot().rows(PowerTests.SHEET).isEmpty()) {
            market.fleet().on(span.first()).stream()
                    .filter(unit -> !unit.isProgrammed() && !unit.is(Technology.IMPORT))
                    .forEach(unit -> market.fleet()
                            .entryOf(unit.code())
                            .filter(entry -> span.contains(entry)
                                    && entry.isAfter(span.seasonalYear().first())
                                    && powers.of(unit).stream()
                                            .allMatch(test ->
                                                    test.start().toLocalDate().isAfter(entry)))
                            .ifPresent(entry -> findings.add(UNTESTED_ENTRY
                                    .about(unit.code(), CLAUSE)
                                    .on(entry)
                                    .at(unit.fact(Common.FROM)))));
        }
    }

    private List<PlannedTest> plan(Findings findings) {
        SortedMap<UnitCode, Quantity> days = new TreeMap<>();
        market.fleet().on(first.first()).stream()
                .filter(unit -> !unit.is(Technology.IMPORT)
                        && market.fleet()
                                .entryOf(unit.code())
                                .filter(first.first()::isBefore)
                                .isEmpty())
                .forEach(unit ->
                        days.computeIfAbsent(unit.get(Units.OWN_METER) ? unit.code() : unit.plant(), this::daysRun));
        Quantity half = Figure.sum(List.copyOf(days.values()))
                .over(days.size())
                .times(0.5)
                .as(new Term("term.halfOfMeanDays", Measure.DAYS), CLAUSE);
        if (!half.isKnown() && !days.isEmpty()) {
            findings.add(NOT_COMPUTABLE
                    .about(first.year(), CLAUSE)
                    .with("cause", half.whyUnknown())
                    .at(cycle.fact(Common.YEAR)));
        }
        Map<UnitCode, String> tickets = days.keySet().stream()
                .collect(toMap(unit -> unit, unit -> Sha256.of(ticket(unit).getBytes(UTF_8))));
        List<UnitCode> queue = days.keySet().stream()
                .sorted(Comparator.comparing((UnitCode unit) -> !half.exceeds(requireNonNull(days.get(unit))))
                        .thenComparing(unit -> requireNonNull(tickets.get(unit))))
                .toList();
        int little = (int) days.values().stream().filter(half::exceeds).count();
        int inFirstYear = Math.max(little, (queue.size() + YEARS - 1) / YEARS);
        int inSecondYear = (queue.size() - inFirstYear + 1) / 2;
        List<PlannedTest> plan = new ArrayList<>();
        days.forEach((unit, ran) -> {
            int place = queue.indexOf(unit);
            int year = first.year() + (place < inFirstYear ? 0 : place < inFirstYear + inSecondYear ? 1 : 2);
            Message reason = place < little
                    ? Message.of("why.ranLittle")
                    : Message.of("why.testLottery")
                            .with("text", ticket(unit))
                            .with("digest", requireNonNull(tickets.get(unit)).substring(0, 16))
                            .with("place", place + 1)
                            .with("first", inFirstYear)
                            .with("second", inSecondYear);
            Step turn = half.isKnown()
                    ? new Decision(
                            TURN, List.of(unit), year, CLAUSE, reason, List.of(ran, half, cycle.fact(PradisDraws.SEED)))
                    : Quantity.missing(TURN, List.of(unit), half.whyUnknown());
            plan.add(planned(
                    unit,
                    ran,
                    turn,
                    !half.isKnown() ? null : place < little ? TestTurn.LITTLE_RUN : TestTurn.BY_LOT,
                    findings));
        });
        return plan;
    }

    private PlannedTest planned(UnitCode unit, Quantity days, Step turn, @Nullable TestTurn reason, Findings findings) {
        Optional<PowerTest> last = powers.of(new Tested(market, unit, first.first()).kind()).stream()
                .filter(test -> !test.start().toLocalDate().isAfter(span.last()))
                .reduce((earlier, later) -> later);
        Optional<LocalDate> due = turn.result().map(year -> new Span.SeasonalYear((Integer) year).last());
        Compliance state = last.filter(test -> !test.start().toLocalDate().isBefore(first.first()))
                        .isPresent()
                ? Compliance.MET
                : due.map(day -> day.isBefore(span.last()) ? Compliance.NOT_MET : Compliance.IN_GRACE)
                        .orElse(Compliance.UNKNOWN);
        if (state == Compliance.NOT_MET) {
            findings.add(
                    MISSED.about(unit, CLAUSE).with("due", due.orElseThrow()).at(cycle.fact(Common.YEAR)));
        }
        return new PlannedTest(
                unit,
                span.seasonalYear().year(),
                days,
                turn,
                reason,
                last.map(test -> test.start().toLocalDate()).orElse(null),
                new Decision(
                        Term.of("column.estado"),
                        List.of(unit),
                        state,
                        CLAUSE,
                        Message.of("why.testInCycle").with("from", first.first()),
                        Stream.concat(Stream.of(turn), last.stream().map(PowerTest::validity))
                                .toList()));
    }

    private String ticket(UnitCode unit) {
        return cycle.get(PradisDraws.SEED) + "|" + first.year() + "|" + unit;
    }

    /** As declared, else counted if every day of the year before is measured. */
    private Quantity daysRun(UnitCode unit) {
        Span before = first.shifted(-1);
        return market.snapshot()
                .find(RunningDays.SHEET, new RowKey(List.of(unit, first.year() - 1), null))
                .<Quantity>map(row -> row.figure(RunningDays.DAYS).named(DAYS, unit))
                .orElseGet(() -> {
                    List<Row> measured = history.of(unit, first.first()).between(before.first(), first.first());
                    return measured.size() < before.days().size()
                                    || measured.stream()
                                            .anyMatch(day -> Runs.hoursOn(day) == 0 && Runs.hoursOff(day) < 24)
                            ? Quantity.missing(
                                    DAYS,
                                    List.of(unit),
                                    Message.of("gap.runningDays")
                                            .with("unit", unit)
                                            .with("year", before))
                            : Figure.of((double) measured.stream()
                                            .filter(day -> Runs.hoursOn(day) > 0)
                                            .count())
                                    .as(DAYS, CLAUSE, unit)
                                    .because(
                                            Message.of("why.daysCounted").with("year", before),
                                            measured.get(0).fact(Common.DAY));
                });
    }
}

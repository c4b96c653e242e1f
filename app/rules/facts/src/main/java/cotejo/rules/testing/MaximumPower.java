package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.InterruptionCause;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Regulation;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** NCC-2 2.3.5 and 2.3.6: whether each test counts, and the maximum power that it shows. */
public final class MaximumPower {
    private static final Clause CLAUSE = Rule.POWER_TEST.clause();
    private static final String TABLE = PowerTest.TABLE.name();
    private static final Term POWER = new Term("column.potencia_mw", Measure.MW);
    private static final Term MEAN = new Term("term.testedPower", Measure.MW);
    private static final Term REACHED = new Term("column.horas_alcanzadas", Measure.HOURS);
    private static final Term REQUIRED = new Term("column.horas_exigidas", Measure.HOURS);
    private static final Term ENERGY = new Term("column.energia_mwh", Measure.MWH);
    private static final FindingKind NOT_COMPUTABLE = FindingKind.note("prueba_no_calculable", Severity.MEDIUM, TABLE);
    private static final FindingKind VOID = new FindingKind("prueba_sin_validez", Severity.NOTICE, TABLE);
    private static final FindingKind DRY = new FindingKind("prueba_sin_caudal", Severity.NOTICE, TABLE);
    private static final FindingKind BELOW_DECLARED = new FindingKind("prueba_bajo_declarada", Severity.MEDIUM, TABLE);
    private static final FindingKind OVERDUE = new FindingKind("prueba_vencida", Severity.MEDIUM, TABLE);
    private static final int YEARS_BETWEEN_TESTS = 3;
    private static final double DECLARED_ROUNDING_MW = 0.001;

    private final Market market;
    private final Map<UnitCode, List<Row>> readings;

    private MaximumPower(Market market) {
        this.market = market;
        this.readings = TestReadings.byUnit(market.snapshot());
    }

    /** Those begun in the period. */
    public static Outcome<PowerTest> compute(Market market, Span span) {
        MaximumPower rule = new MaximumPower(market);
        Findings findings = new Findings();
        List<PowerTest> begun = new ArrayList<>();
        SortedMap<UnitCode, Row> lastValid = new TreeMap<>();
        rule.judgeAll().forEach((row, test) -> {
            LocalDate day = test.start().toLocalDate();
            if (test.isValid() && !day.isAfter(span.last())) {
                lastValid.put(test.unit().code(), row);
            }
            if (span.contains(day)) {
                begun.add(test);
                rule.report(test, row, findings);
            }
        });
        lastValid.forEach((unit, row) -> {
            LocalDate day = row.get(Common.START).toLocalDate();
            new TestConditions(market, row).checkRetest(span.last(), findings);
            if (day.plusYears(YEARS_BETWEEN_TESTS).isBefore(span.last())) {
                findings.add(OVERDUE.about(unit, Rule.POWER_TEST_PERIOD.clause())
                        .with("last", day)
                        .at(row.fact(Common.START)));
            }
        });
        return findings.beside(begun);
    }

    static List<PowerTest> all(Market market) {
        return List.copyOf(new MaximumPower(market).judgeAll().values());
    }

    /** The sheet's rows come by unit, and each unit's oldest first. */
    private Map<Row, PowerTest> judgeAll() {
        Map<Row, PowerTest> tests = new LinkedHashMap<>();
        Set<UnitCode> afterOwnFault = new HashSet<>();
        Set<UnitCode> tested = new HashSet<>();
        for (Row row : market.snapshot().rows(PowerTests.SHEET)) {
            UnitCode unit = row.get(Units.UNIT);
            PowerTest test = judge(row, afterOwnFault.remove(unit), !tested.contains(unit));
            tests.put(row, test);
            if (test.isValid()) {
                tested.add(unit);
            } else if (isOwnFault(row)) {
                afterOwnFault.add(unit);
            }
        }
        return tests;
    }

    private PowerTest judge(Row row, boolean afterOwnFault, boolean first) {
        TestConditions conditions = new TestConditions(market, row);
        LocalDateTime start = row.get(Common.START);
        Unit unit = market.fleet().on(row.get(Units.UNIT), start.toLocalDate());
        List<?> about = List.of(unit.code(), start);
        Quantity required = required(conditions.subject().kind());
        Quantity reached = Figure.of((double)
                        Duration.between(start, row.get(Common.FIRM_END)).toSeconds())
                .over(3600)
                .min(required)
                .as(REACHED, CLAUSE, about.toArray())
                .because(Message.of("why.timeReached"), row.fact(Common.START), row.fact(Common.FIRM_END));
        LocalDateTime end = start.plusSeconds(Math.round(reached.value() * 3600));
        List<Row> taken = readings.getOrDefault(unit.code(), List.of()).stream()
                .filter(each -> each.get(TestReadings.INTERVAL_END).isAfter(start)
                        && !each.get(TestReadings.INTERVAL_END).isAfter(end))
                .toList();
        long expected = Duration.between(start, end).toMinutes() / 15;
        Quantity energy = taken.size() < expected
                ? Quantity.missing(
                        ENERGY,
                        about,
                        Message.of("gap.testReadings")
                                .with("count", taken.size())
                                .with("expected", expected))
                : Figure.sum(taken, each -> each.figure(TestReadings.ACTIVE))
                        .over(1000)
                        .named(ENERGY, about.toArray());
        boolean whole = !required.exceeds(reached);
        boolean enough = !required.times(PowerTest.LEAST_SHARE).exceeds(reached);
        boolean dry = conditions.lacksWater() && !(first && conditions.isOfANewPlant());
        boolean valid = !dry && (enough || (afterOwnFault && isOwnFault(row)));
        Message reason = Message.of(
                dry
                        ? "why.belowDesignFlow"
                        : valid && conditions.lacksWater()
                                ? "why.firstTestOfNewPlant"
                                : whole
                                        ? "why.testWhole"
                                        : enough ? "why.testEnough" : valid ? "why.testSecondTrip" : "why.testVoid");
        Quantity mean;
        if (!valid || (!whole && row.find(PowerTests.CAUSE).isEmpty())) {
            mean = Quantity.missing(MEAN, about, valid ? Message.of("gap.testCause") : reason);
        } else {
            Figure formula = !enough
                    ? energy.over(required).times(reached.over(required))
                    : energy.over(whole || isOwnFault(row) ? required : reached);
            mean = formula.as(MEAN, CLAUSE, about.toArray()).because(reason, row.fact(PowerTests.CAUSE));
        }
        FactorCorrection correction = new FactorCorrection(market, unit.code(), start, taken);
        Function<Quantity, Quantity> limited =
                power -> (row.find(PowerTests.CONNECTION_LIMIT).isPresent()
                                ? power.min(row.figure(PowerTests.CONNECTION_LIMIT))
                                : power)
                        .as(POWER, CLAUSE, about.toArray());
        return new PowerTest(
                unit,
                start,
                new Decision(
                        Term.of("column.valida"),
                        about,
                        valid,
                        CLAUSE,
                        reason,
                        List.of(reached, required, row.fact(PowerTests.CAUSE))),
                limited.apply(mean),
                limited.apply(correction.apply(mean)),
                reached,
                required,
                energy,
                correction.factor(),
                taken);
    }

    private static Quantity required(Unit unit) {
        boolean regulated = EnumSet.of(Regulation.ANNUAL, Regulation.MONTHLY, Regulation.WEEKLY)
                .contains(unit.get(Units.REGULATION));
        return Figure.of(!unit.is(Technology.HYDRO) ? 24 : regulated ? 6 : 4)
                .as(REQUIRED, CLAUSE, unit.code())
                .because(
                        Message.of("why.testLength"),
                        unit.is(Technology.HYDRO)
                                ? List.of(unit.fact(Units.TECHNOLOGY), unit.fact(Units.REGULATION))
                                : List.of(unit.fact(Units.TECHNOLOGY)));
    }

    private void report(PowerTest test, Row row, Findings findings) {
        UnitCode unit = test.unit().code();
        LocalDate day = test.start().toLocalDate();
        TestConditions conditions = new TestConditions(market, row);
        conditions.check(findings);
        if (!test.isValid() && conditions.lacksWater()) {
            findings.add(DRY.about(unit, Rule.TEST_FLOW.clause()).on(day).at(row.fact(PowerTests.FLOW)));
            return;
        } else if (!test.isValid()) {
            findings.add(VOID.about(unit, CLAUSE)
                    .on(day)
                    .with("reached", test.reached().value())
                    .with("required", test.required().value())
                    .at(row.fact(Common.FIRM_END)));
            return;
        } else if (!test.power().isKnown()) {
            findings.add(NOT_COMPUTABLE
                    .about(unit, CLAUSE)
                    .on(day)
                    .with("cause", test.power().whyUnknown())
                    .at(row.fact(Common.START)));
            return;
        }
        new FactorCorrection(market, unit, test.start(), test.readings()).check(test.corrected(), findings);
        double shown = test.corrected().result().orElse(test.power().value());
        // The declaration may follow the test by a day.
        Quantity declared =
                new Tested(market, unit, row.get(Common.FIRM_END).toLocalDate().plusDays(1)).maximum();
        if (declared.exceeds(shown + DECLARED_ROUNDING_MW)
                && Harvests.on(market.snapshot(), unit, day).isEmpty()) {
            findings.add(BELOW_DECLARED
                    .about(unit, CLAUSE)
                    .on(day)
                    .with("tested", Numerals.fixed(shown, 3))
                    .with("declared", declared.value())
                    .at(declared));
        }
    }

    private static boolean isOwnFault(Row test) {
        return test.find(PowerTests.CAUSE).equals(Optional.of(InterruptionCause.OWN));
    }
}

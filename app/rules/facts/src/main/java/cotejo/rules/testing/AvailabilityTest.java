package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.inputs.AvailabilityTests;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;

/**
 * One availability test.
 *
 * @param from the start of the hours that give its result, which end at {@code until}
 * @param readings all that were taken, those outside these hours too
 * @param valid those that count
 * @param tripped whether a trip is what failed it
 * @param inForce the available power, declared or registered, half of which it had to exceed
 * @param decided when its result was plain: at its trip, else at its end
 */
public record AvailabilityTest(
        Row row,
        Tested subject,
        LocalDateTime start,
        LocalDateTime from,
        LocalDateTime until,
        Decision verdict,
        Quantity mean,
        Quantity declared,
        Quantity discarded,
        List<Row> readings,
        List<Row> valid,
        boolean tripped,
        Quantity inForce,
        LocalDateTime decided) {
    /** The share of the declared power that a test must exceed, and that its first hour must reach to earn another. */
    public static final double PASS_SHARE = 0.5;

    public static final double FIRST_HOUR_SHARE = 0.3;

    private static final Term AVAILABLE = new Term("column.disponible_mw", Measure.MW);

    public static final ResultTable<AvailabilityTest> TABLE = ResultTable.<AvailabilityTest>named(
                    "pruebas_disponibilidad", AvailabilityTests.SHEET, TestReadings.SHEET)
            .key(Field.text("unidad", each -> each.subject().code()))
            .key(Field.label("aviso", ValueType.Kind.DATE_TIME, AvailabilityTest::notice))
            .with(Field.choice("resultado", TestResult.class, AvailabilityTest::result)
                    .explainedBy(AvailabilityTest::verdict))
            .with(Field.figure("media_mw", Measure.MW, AvailabilityTest::mean))
            .with(Field.figure("declarada_mw", Measure.MW, AvailabilityTest::declared))
            .with(Field.figure("disponible_mw", Measure.MW, AvailabilityTest::available))
            .with(Field.figure("descartadas_pct", Measure.PERCENT, AvailabilityTest::discarded))
            .with(Field.label("inicio", ValueType.Kind.DATE_TIME, AvailabilityTest::from))
            .with(Field.label("fin", ValueType.Kind.DATE_TIME, AvailabilityTest::until))
            .with(Field.choice("motivo", each -> each.row().get(AvailabilityTests.REASON)));

    /** One unit's part of a test's result (NCC-2 2.4.7 e). */
    public record Share(AvailabilityTest test, UnitCode unit, Quantity power) {
        public static final ResultTable<Share> TABLE = ResultTable.<Share>named(
                        "pruebas_por_unidad", AvailabilityTests.SHEET, TestReadings.SHEET)
                .key(Field.text("unidad", Share::unit))
                .key(Field.label(
                        "aviso", ValueType.Kind.DATE_TIME, each -> each.test().notice()))
                .with(Field.figure("disponible_mw", Measure.MW, Share::power))
                .with(Field.text("central", each -> each.test().subject().code()));
    }

    public AvailabilityTest(
            Row row,
            Tested subject,
            LocalDateTime start,
            LocalDateTime from,
            LocalDateTime until,
            Decision verdict,
            Quantity mean,
            Quantity declared,
            Quantity discarded,
            List<Row> readings,
            List<Row> valid,
            boolean tripped) {
        this(
                row, subject, start, from, until, verdict, mean, declared, discarded, readings, valid, tripped,
                declared, until);
    }

    public LocalDateTime notice() {
        return row.get(AvailabilityTests.NOTICE);
    }

    public TestResult result() {
        return (TestResult) verdict.value();
    }

    public Quantity available() {
        return switch (result()) {
            case PASSED -> mean.min(declared).as(AVAILABLE, Rule.TEST_RESULT.clause(), row);
            case FAILED ->
                Figure.of(0).as(AVAILABLE, Rule.TEST_RESULT.clause(), row).because(verdict.reason(), verdict);
            case VOID, UNKNOWN -> Quantity.missing(AVAILABLE, List.of(row), verdict.reason());
        };
    }

    public List<Share> shares() {
        DeclaredPower declarations = new DeclaredPower(subject.market());
        // With nothing declared of any unit, only their sizes can tell them apart.
        Function<Unit, Quantity> weight = subject.available().value() == 0
                ? unit -> unit.figure(Units.MAXIMUM_POWER)
                : unit -> declarations.on(unit, subject.day());
        return subject.units().stream()
                .map(unit -> new Share(
                        this,
                        unit.code(),
                        subject.units().size() == 1
                                ? available()
                                : available()
                                        .times(weight.apply(unit))
                                        .over(Figure.sum(subject.units(), weight))
                                        .as(AVAILABLE, Rule.TEST_READINGS.clause(), unit.code(), notice())))
                .toList();
    }

    /** NCC-2 2.4.13 counts only results strictly under a half. */
    boolean isUnderHalf() {
        return result() == TestResult.FAILED && inForce.times(PASS_SHARE).exceeds(mean);
    }
}

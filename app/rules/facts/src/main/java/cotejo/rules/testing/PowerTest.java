package cotejo.rules.testing;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.TestReadings;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDateTime;
import java.util.List;

/** One maximum-power test. {@code validity} holds a yes or a no, and a void test has no power. */
public record PowerTest(
        Unit unit,
        LocalDateTime start,
        Decision validity,
        Quantity power,
        Quantity corrected,
        Quantity reached,
        Quantity required,
        Quantity energy,
        Quantity factor,
        List<Row> readings) {
    public static final ResultTable<PowerTest> TABLE = ResultTable.<PowerTest>named(
                    "pruebas_potencia", PowerTests.SHEET, TestReadings.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .key(Field.label("inicio", ValueType.Kind.DATE_TIME, PowerTest::start))
            .with(Field.label("valida", ValueType.Kind.FLAG, PowerTest::isValid).explainedBy(PowerTest::validity))
            .with(Field.figure("potencia_mw", Measure.MW, PowerTest::power))
            .with(Field.figure("potencia_maxima_mw", Measure.MW, PowerTest::declared))
            .with(Field.figure("horas_alcanzadas", Measure.HOURS, PowerTest::reached))
            .with(Field.figure("horas_exigidas", Measure.HOURS, PowerTest::required))
            .with(Field.figure("energia_mwh", Measure.MWH, PowerTest::energy))
            .with(Field.figure("factor_potencia", Measure.RATIO, PowerTest::factor))
            .with(Field.figure("corregida_mw", Measure.MW, PowerTest::corrected));

    /** The share of its time that a test must reach. */
    public static final double LEAST_SHARE = 0.8;

    public boolean isValid() {
        return validity.value().equals(true);
    }

    public Quantity declared() {
        return unit.figure(Units.MAXIMUM_POWER);
    }
}

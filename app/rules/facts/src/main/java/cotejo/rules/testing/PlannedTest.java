package cotejo.rules.testing;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.RunningDays;
import cotejo.rules.inputs.TestCycles;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A unit's place in a three-year cycle of maximum-power tests. {@code turn} holds its seasonal year. */
public record PlannedTest(
        UnitCode unit,
        int year,
        Quantity days,
        Step turn,
        @Nullable TestTurn reason,
        @Nullable LocalDate lastTest,
        Decision state) {
    public static final ResultTable<PlannedTest> TABLE = ResultTable.<PlannedTest>named(
                    "programa_pruebas", TestCycles.SHEET, RunningDays.SHEET)
            .key(Field.text("unidad", PlannedTest::unit))
            .with(Field.integer("anio_prueba", PlannedTest::testYear).explainedBy(PlannedTest::turn))
            .with(Field.choice("motivo", TestTurn.class, PlannedTest::reason).explainedBy(PlannedTest::turn))
            .with(Field.figure("dias_operados", Measure.DAYS, PlannedTest::days))
            .with(Field.date("ultima_prueba", PlannedTest::lastTest))
            .with(Field.choice("estado", Compliance.class, PlannedTest::compliance)
                    .explainedBy(PlannedTest::state))
            .with(Field.integer("anio", PlannedTest::year));

    public @Nullable Integer testYear() {
        return turn.result().map(Integer.class::cast).orElse(null);
    }

    public Compliance compliance() {
        return (Compliance) state.value();
    }
}

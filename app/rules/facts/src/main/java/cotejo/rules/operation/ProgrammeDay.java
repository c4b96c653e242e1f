package cotejo.rules.operation;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** The totals of one published daily programme. */
public record ProgrammeDay(LocalDate day, Quantity generation, Quantity demand, Quantity meanPrice) {
    public static final ResultTable<ProgrammeDay> TABLE = ResultTable.<ProgrammeDay>named(
                    "programa_diario", ProgrammeSystem.SHEET)
            .key(Field.date("fecha", ProgrammeDay::day))
            .with(Field.figure("generacion_mwh", Measure.MWH, ProgrammeDay::generation)
                    .summed())
            .with(Field.figure("demanda_mwh", Measure.MWH, ProgrammeDay::demand).summed())
            .with(Field.figure("poe_promedio", Measure.USD_PER_MWH, ProgrammeDay::meanPrice));
}

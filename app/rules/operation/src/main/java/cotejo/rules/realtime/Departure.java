package cotejo.rules.realtime;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** One unit's day, programmed and measured. */
public record Departure(LocalDate day, UnitCode unit, Quantity programmed, Quantity measured) {
    private static final Term MEASURED = new Term("column.medida_mwh", Measure.MWH);

    public static final ResultTable<Departure> TABLE = ResultTable.<Departure>named(
                    "operacion_desvios", PreDispatch.SHEET, Generation.SHEET)
            .key(Field.date("fecha", Departure::day))
            .key(Field.text("unidad", Departure::unit))
            .with(Field.figure("desvio_mwh", Measure.MWH, Departure::difference).summed())
            .with(Field.figure("programada_mwh", Measure.MWH, Departure::programmed)
                    .summed())
            .with(Field.figure("medida_mwh", Measure.MWH, Departure::measured).summed());

    static Departure of(Scene scene, LocalDate day, UnitCode unit) {
        return new Departure(day, unit, scene.plan(day).energy(unit), energyOf(scene, day, unit));
    }

    public static Quantity energyOf(Scene scene, LocalDate day, UnitCode unit) {
        return Figure.sum(MarketHour.of(day), hour -> scene.measured(unit, hour))
                .named(MEASURED, unit, day);
    }

    public Quantity difference() {
        return measured.minus(programmed).named(new Term("column.desvio_mwh", Measure.MWH), unit, day);
    }
}

package cotejo.rules.trend;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** One thing that a day's programme declares otherwise than that of the day before. A side that declares nothing has no figure. */
public record DailyChange(LocalDate day, Unit unit, Datum datum, Quantity before, Quantity after) {
    public static final ResultTable<DailyChange> TABLE = ResultTable.<DailyChange>named("cambios")
            .key(Field.date("fecha", DailyChange::day))
            .key(Field.text("unidad", each -> each.unit().code()))
            .key(Field.choice("dato", Datum.class, DailyChange::datum))
            .with(Field.figure("antes", Measure.MIXED, DailyChange::before))
            .with(Field.figure("despues", Measure.MIXED, DailyChange::after))
            .with(Field.figure("variacion", Measure.MIXED, DailyChange::change))
            .with(Field.figure("variacion_pct", Measure.PERCENT, DailyChange::percent))
            .with(Field.text("medida", each -> each.datum().measure()))
            .with(Field.text("nombre", each -> each.unit().find(Units.NAME).orElse(null)));

    private static final Term PERCENT = new Term("column.variacion_pct", Measure.PERCENT);

    public Quantity change() {
        return after.minus(before)
                .as(
                        new Term("column.variacion", datum.measure()),
                        Rule.PROGRAMME_CHANGES.clause(),
                        unit.code(),
                        datum,
                        day);
    }

    public Quantity percent() {
        return change().over(before).times(100).named(PERCENT, unit.code(), datum, day);
    }
}

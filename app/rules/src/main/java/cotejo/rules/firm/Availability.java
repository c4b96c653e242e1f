package cotejo.rules.firm;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDateTime;
import java.util.List;

/** A unit's availability coefficient for a seasonal year, with the hours behind it. */
public record Availability(
        Unit unit,
        Span.SeasonalYear year,
        LocalDateTime from,
        LocalDateTime until,
        List<Stretch> stretches,
        Quantity available,
        Quantity maintenance,
        Quantity forced,
        Quantity derated,
        Quantity computed,
        Quantity inForce) {
    public static final ResultTable<Availability> TABLE = ResultTable.<Availability>named("disponibilidad", Units.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("hd", Measure.HOURS, Availability::available))
            .with(Field.figure("hmp", Measure.HOURS, Availability::maintenance))
            .with(Field.figure("hif", Measure.HOURS, Availability::forced))
            .with(Field.figure("hed", Measure.HOURS, Availability::derated))
            .with(Field.figure("coefdisp", Measure.RATIO, Availability::computed))
            .with(Field.figure("coefdisp_vigente", Measure.RATIO, Availability::inForce))
            .with(Field.integer("anio", each -> each.year().year()));

    Availability of(Unit changed) {
        return new Availability(
                changed, year, from, until, stretches, available, maintenance, forced, derated, computed, inForce);
    }
}

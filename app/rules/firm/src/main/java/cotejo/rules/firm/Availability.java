package cotejo.rules.firm;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Basis;
import cotejo.rules.market.Span;
import cotejo.rules.state.Spell;
import cotejo.rules.state.Tally;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A unit's availability coefficient for a seasonal year, with the hours behind it. From programmes alone it is only {@code indicative}. */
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
        Quantity inForce,
        @Nullable Indicative indicative) {
    public static final ResultTable<Availability> TABLE = ResultTable.<Availability>named("disponibilidad", Units.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("hd", Measure.HOURS, Availability::available))
            .with(Field.figure("hmp", Measure.HOURS, Availability::maintenance))
            .with(Field.figure("hif", Measure.HOURS, Availability::forced))
            .with(Field.figure("hed", Measure.HOURS, Availability::derated))
            .with(Field.figure("coefdisp", Measure.RATIO, Availability::computed))
            .with(Field.figure("coefdisp_vigente", Measure.RATIO, Availability::inForce))
            .with(Field.integer("anio", each -> each.year().year()))
            .with(Field.choice("base", each -> Basis.of(each.indicative != null)))
            .with(Field.integer("dias", each -> each.indicative == null ? null : each.indicative.days()))
            .with(Field.figure("horas_sin_causa", Measure.HOURS, Availability::unexplained))
            .with(Field.text("nota", each -> each.indicative == null ? null : each.indicative.note()));

    /** What a row that comes from programmes rests on. {@code note} says what it lacks, or why it has no figure. */
    public record Indicative(int days, List<Spell> spells, Quantity unexplained, Message note) {}

    public Availability(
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
        this(unit, year, from, until, stretches, available, maintenance, forced, derated, computed, inForce, null);
    }

    private Quantity unexplained() {
        return indicative != null
                ? indicative.unexplained()
                : Quantity.missing(Tally.UNEXPLAINED.term(), List.of(unit.code()), Message.of("gap.onlyOfProgrammes"));
    }

    Availability of(Unit changed) {
        return new Availability(
                changed,
                year,
                from,
                until,
                stretches,
                available,
                maintenance,
                forced,
                derated,
                computed,
                inForce,
                indicative);
    }
}

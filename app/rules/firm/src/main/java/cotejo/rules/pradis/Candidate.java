package cotejo.rules.pradis;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A unit's record on the four criteria that are not its coefficient, in one week. {@code excluded} is the mark that leaves it out, if it has one. */
public record Candidate(
        LocalDate week,
        UnitCode unit,
        Quantity idleHours,
        Quantity failedStarts,
        Quantity hoursSinceCall,
        Quantity forcedOutages,
        @Nullable Step excluded,
        @Nullable Indication indication) {
    public static final ResultTable<Candidate> TABLE = Indication.labelling(
            ResultTable.<Candidate>named("pradis_criterios", PradisCriteria.SHEET, Generation.SHEET)
                    .key(Field.date("semana", Candidate::week))
                    .key(Field.text("unidad", Candidate::unit))
                    .with(Field.figure("horas_no_operadas", Measure.HOURS, Candidate::idleHours))
                    .with(Field.figure("arranques_fallidos", Measure.COUNT, Candidate::failedStarts))
                    .with(Field.figure("horas_desde_convocatoria", Measure.HOURS, Candidate::hoursSinceCall))
                    .with(Field.figure("salidas_forzadas", Measure.COUNT, Candidate::forcedOutages)),
            each -> Optional.ofNullable(each.indication));

    public Candidate(
            LocalDate week,
            UnitCode unit,
            Quantity idleHours,
            Quantity failedStarts,
            Quantity hoursSinceCall,
            Quantity forcedOutages,
            @Nullable Step excluded) {
        this(week, unit, idleHours, failedStarts, hoursSinceCall, forcedOutages, excluded, null);
    }

    static Candidate of(Row row) {
        return new Candidate(
                row.get(Common.WEEK),
                row.get(Units.UNIT),
                row.figure(PradisCriteria.IDLE_HOURS),
                row.figure(PradisCriteria.FAILED_STARTS),
                row.figure(PradisCriteria.HOURS_SINCE_CALL),
                row.figure(PradisCriteria.FORCED_OUTAGES),
                row.get(PradisCriteria.EXCLUDED) ? row.fact(PradisCriteria.EXCLUDED) : null);
    }
}

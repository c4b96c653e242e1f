package cotejo.rules.costs;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.CostData;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** A unit's variable cost for a week and a fuel: by its formula, as registered, and as that of like units. */
public record WeeklyCost(
        LocalDate week, Unit unit, String fuel, Quantity computed, Quantity registered, Quantity like) {
    public static final ResultTable<WeeklyCost> TABLE = ResultTable.<WeeklyCost>named(
                    "costos_variables", CostFormulas.SHEET, CostData.SHEET)
            .key(Field.date("semana", WeeklyCost::week))
            .key(Field.text("unidad", each -> each.unit().code()))
            .key(Field.text("combustible", WeeklyCost::fuel).labelled(Units.FUEL.term()))
            .with(Field.figure("cvg", Measure.USD_PER_MWH, WeeklyCost::computed))
            .with(Field.figure("cvg_registrado", Measure.USD_PER_MWH, WeeklyCost::registered))
            .with(Field.figure("cvg_similares", Measure.USD_PER_MWH, WeeklyCost::like))
            .with(Field.choice(
                    "tecnologia", each -> each.unit().find(Units.TECHNOLOGY).orElse(null)));

    /** By its formula if it has one. */
    public Quantity cost() {
        return computed.isKnown() ? computed : registered;
    }
}

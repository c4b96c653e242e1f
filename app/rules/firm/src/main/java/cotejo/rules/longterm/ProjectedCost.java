package cotejo.rules.longterm;

import cotejo.rules.costs.CostProjection;
import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.FuelIndices;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.YearMonth;

/** A unit's variable cost in one month of a study. */
public record ProjectedCost(YearMonth month, Unit unit, CostProjection costs) {
    public static final ResultTable<ProjectedCost> TABLE = ResultTable.<ProjectedCost>named(
                    "largo_plazo_costos", LoadBlocks.SHEET, VariableCosts.SHEET, FuelIndices.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, ProjectedCost::month))
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure(
                    "costo_plp",
                    Measure.USD_PER_MWH,
                    each -> each.costs().forProgramme(each.unit(), each.month().atDay(15))))
            .with(Field.figure(
                    "costo_ofe",
                    Measure.USD_PER_MWH,
                    each -> each.costs().forEfficientOffer(each.unit(), each.month())))
            .with(Field.<ProjectedCost>text(
                            "combustible", each -> each.unit().find(Units.FUEL).orElse(null))
                    .labelled(Units.FUEL.term()));
}

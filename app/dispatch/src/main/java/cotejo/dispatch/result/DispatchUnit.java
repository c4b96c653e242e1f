package cotejo.dispatch.result;

import cotejo.dispatch.plan.Plant;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One plant's energy and cost through the dispatch, beside the programme's. */
public record DispatchUnit(Plant plant, Quantity energy, Quantity filedEnergy, Quantity cost, Quantity filed) {
    public static final ResultTable<DispatchUnit> TABLE = ResultTable.<DispatchUnit>named("despacho_unidades")
            .key(Field.text("unidad", each -> each.plant().code()))
            .with(Field.choice("recurso", each -> each.plant().resource()))
            .with(Field.figure("sobre_optimo_usd", Measure.USD, DispatchUnit::excess)
                    .summed())
            .with(Field.figure("energia_mwh", Measure.MWH, DispatchUnit::energy).summed())
            .with(Field.figure("programada_mwh", Measure.MWH, DispatchUnit::filedEnergy)
                    .summed())
            .with(Field.figure("costo_optimo_usd", Measure.USD, DispatchUnit::cost)
                    .summed())
            .with(Field.figure("costo_programa_usd", Measure.USD, DispatchUnit::filed)
                    .summed());

    /** Those that the programme overspends on most, first. */
    static List<DispatchUnit> of(Solved solved) {
        return IntStream.range(0, solved.plants().size())
                .mapToObj(plant -> new DispatchUnit(
                        solved.plants().get(plant),
                        solved.ours().energy(plant),
                        solved.filed().energy(plant),
                        solved.ours().ofPlant(plant),
                        solved.filed().ofPlant(plant)))
                .filter(each -> each.energy().exceeds(0)
                        || each.filedEnergy().exceeds(0)
                        || each.cost().exceeds(0))
                .sorted(Comparator.comparingDouble(
                        each -> -each.excess().result().orElse(each.cost().value())))
                .toList();
    }

    public Quantity excess() {
        return Solved.excess(filed, cost, plant.code());
    }
}

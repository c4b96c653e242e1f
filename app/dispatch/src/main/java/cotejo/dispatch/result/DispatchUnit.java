package cotejo.dispatch.result;

import cotejo.dispatch.plan.Plant;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One plant's energy and cost through the dispatch, beside the programme's.
 *
 * @param held its cost when no thermal plant passes its programmed energy
 * @param raised the MWh that this second optimum adds to the programme, in the periods in which it gives more
 * @param lowered likewise, those that it takes away in the others
 */
public record DispatchUnit(
        Plant plant,
        Quantity energy,
        Quantity filedEnergy,
        Quantity cost,
        Quantity filed,
        Quantity held,
        Quantity raised,
        Quantity lowered) {
    public static final ResultTable<DispatchUnit> TABLE = ResultTable.<DispatchUnit>named("despacho_unidades")
            .key(Field.text("unidad", each -> each.plant().code()))
            .with(Field.choice("recurso", each -> each.plant().resource()))
            .with(Field.figure("sobre_optimo_usd", Measure.USD, DispatchUnit::excess)
                    .summed())
            .with(Field.figure("energia_mwh", Measure.MWH, DispatchUnit::energy)
                    .labelled(Message.of("column.withEnergyFree"))
                    .summed())
            .with(Field.figure("programada_mwh", Measure.MWH, DispatchUnit::filedEnergy)
                    .summed())
            .with(Field.figure("costo_optimo_usd", Measure.USD, DispatchUnit::cost)
                    .summed())
            .with(Field.figure("costo_programa_usd", Measure.USD, DispatchUnit::filed)
                    .summed())
            .with(Field.figure("sobre_optimo_misma_energia_usd", Measure.USD, DispatchUnit::heldExcess)
                    .summed())
            .with(Field.figure("sube_mwh", Measure.MWH, DispatchUnit::raised).summed())
            .with(Field.figure("baja_mwh", Measure.MWH, DispatchUnit::lowered).summed());

    private static final Term RAISED = new Term("column.sube_mwh", Measure.MWH);
    private static final Term LOWERED = new Term("column.baja_mwh", Measure.MWH);

    public DispatchUnit(Plant plant, Quantity energy, Quantity filedEnergy, Quantity cost, Quantity filed) {
        this(
                plant,
                energy,
                filedEnergy,
                cost,
                filed,
                Solved.unsolved(Solved.HELD, plant.code()),
                Solved.unsolved(RAISED, plant.code()),
                Solved.unsolved(LOWERED, plant.code()));
    }

    /** Those that the programme overspends on most with the same thermal energy, first. */
    static List<DispatchUnit> of(Solved solved) {
        return IntStream.range(0, solved.plants().size())
                .mapToObj(plant -> new DispatchUnit(
                        solved.plants().get(plant),
                        solved.ours().energy(plant),
                        solved.filed().energy(plant),
                        solved.ours().ofPlant(plant),
                        solved.filed().ofPlant(plant),
                        solved.held().ofPlant(plant),
                        solved.held().above(solved.filed(), plant, RAISED),
                        solved.filed().above(solved.held(), plant, LOWERED)))
                .filter(each -> each.energy().exceeds(0)
                        || each.filedEnergy().exceeds(0)
                        || each.cost().exceeds(0)
                        || each.held().exceeds(0)
                        || each.raised().exceeds(0))
                .sorted(Comparator.comparingDouble(each -> -each.heldExcess()
                        .result()
                        .or(each.excess()::result)
                        .orElse(each.cost().value())))
                .toList();
    }

    public Quantity heldExcess() {
        return Solved.heldExcess(filed, held, plant.code());
    }

    public Quantity excess() {
        return Solved.excess(filed, cost, plant.code());
    }
}

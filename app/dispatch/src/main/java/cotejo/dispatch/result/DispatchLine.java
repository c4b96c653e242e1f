package cotejo.dispatch.result;

import cotejo.dispatch.check.Water;
import cotejo.dispatch.plan.DispatchProblem;
import cotejo.dispatch.plan.Dynamics;
import cotejo.dispatch.plan.Period;
import cotejo.dispatch.plan.Plant;
import cotejo.dispatch.plan.Setpoint;
import cotejo.dispatch.plan.Slot;
import cotejo.dispatch.plan.SurplusTurn;
import cotejo.dispatch.solver.Ending;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One plant in one period of the schedule. Its figures are made when they are asked for, since a week has 25,000 lines. */
public final class DispatchLine {
    public static final ResultTable<DispatchLine> TABLE = keyed("despacho")
            .with(Field.choice("recurso", each -> each.plant().resource()))
            .with(Field.figure(
                    "potencia_mw", Measure.MW, each -> each.solved.ours().power(each.plant, each.period)))
            .with(Field.figure(
                    "programada_mw", Measure.MW, each -> each.solved.filed().power(each.plant, each.period)))
            .with(Field.figure(
                    "subir_mw", Measure.MW, each -> each.solved.ours().margin(each.plant, each.period, null, true)))
            .with(Field.figure(
                    "bajar_mw", Measure.MW, each -> each.solved.ours().margin(each.plant, each.period, null, false)))
            .with(Field.<DispatchLine>figure(
                            "costo_optimo_usd",
                            Measure.USD,
                            each -> each.solved.ours().cost(each.plant, each.period))
                    .summed())
            .with(Field.<DispatchLine>figure(
                            "costo_programa_usd",
                            Measure.USD,
                            each -> each.solved.filed().cost(each.plant, each.period))
                    .summed())
            .with(Field.figure(
                    "misma_energia_mw", Measure.MW, each -> each.solved.held().power(each.plant, each.period)));

    public static final ResultTable<DispatchLine> STORES = keyed("despacho_niveles")
            .with(Field.figure("nivel_mwh", Measure.MWH, DispatchLine::level))
            .with(Field.figure(
                    "potencia_mw", Measure.MW, each -> each.solved.ours().power(each.plant, each.period)))
            .with(Field.figure("vertido_mwh", Measure.MWH, DispatchLine::spilt).summed());

    public static final ResultTable<DispatchLine> FORCED = keyed("despacho_forzadas")
            .with(Field.choice("motivo", DispatchLine::reason))
            .with(Field.figure(
                    "potencia_mw", Measure.MW, each -> each.solved.ours().power(each.plant, each.period)))
            .with(Field.figure("costo_referido", Measure.USD_PER_MWH, DispatchLine::referredCost))
            .with(Field.figure("precio", Measure.USD_PER_MWH, each -> each.solved.price(each.period)));

    private static final double NEAR = 0.005;

    private final Solved solved;
    private final int plant;
    private final int period;

    private DispatchLine(Solved solved, int plant, int period) {
        this.solved = solved;
        this.plant = plant;
        this.period = period;
    }

    static Stream<DispatchLine> all(Solved solved) {
        return IntStream.range(0, solved.periods().size())
                .boxed()
                .flatMap(period -> IntStream.range(0, solved.plants().size())
                        .mapToObj(plant -> new DispatchLine(solved, plant, period)));
    }

    public Plant plant() {
        return solved.plants().get(plant);
    }

    public Period period() {
        return solved.periods().get(period);
    }

    public Setpoint setpoint() {
        return solved.ours().at(plant, period);
    }

    public Quantity level() {
        return stored(
                "column.nivel_mwh",
                solved.ours()
                        .water(plant, period)
                        .map(Water::level)
                        .orElse(setpoint().level()));
    }

    boolean runs() {
        return setpoint().power() + setpoint().up() > 0
                || solved.filed().at(plant, period).on()
                || solved.held().at(plant, period).power() > 0;
    }

    boolean stores() {
        return plant().reservoir() != null || plant().storage() != null;
    }

    /** NCC-5 5.2: it runs though it costs more than the price at its node. */
    boolean isForced() {
        return setpoint().power() > 0
                && solved.optimum().ending() != Ending.INFEASIBLE
                && referredCost().value() > solved.optimum().prices().get(period) + NEAR;
    }

    /** The first constraint that would keep it running. */
    private ForcedReason reason() {
        Dynamics dynamics = plant().dynamics();
        if (slot().floor() > 0 && setpoint().power() < Math.max(slot().floor(), slot().minimum()) + NEAR) {
            return ForcedReason.OBLIGED;
        } else if (!setpoint().margins().isEmpty()) {
            return ForcedReason.RESERVE;
        } else if (plant().reservoir() != null || plant().packets().stream().anyMatch(packet -> packet.least() > 0)) {
            return ForcedReason.ENERGY;
        } else if (solved.setup().problem().regions().stream().anyMatch(this::isShortOfImports)) {
            return ForcedReason.TRANSMISSION;
        } else if (plant().turn() != SurplusTurn.NONE) {
            return ForcedReason.PRO_RATA;
        }
        return dynamics.equals(Dynamics.FREE) ? ForcedReason.BLOCK : ForcedReason.START_STOP;
    }

    private boolean isShortOfImports(DispatchProblem.Region region) {
        double own = IntStream.range(0, solved.plants().size())
                .filter(each -> solved.plants().get(each).region().equals(region.name()))
                .mapToDouble(each -> solved.ours().at(each, period).power())
                .sum();
        return region.name().equals(plant().region())
                && region.share() * period().demand() - own > region.importLimit() - NEAR;
    }

    private Quantity referredCost() {
        return solved.ours()
                .price(plant, period)
                .over(slot().delivery())
                .as(
                        new Term("column.costo_referido", Measure.USD_PER_MWH),
                        Rule.ENERGY_MERIT.clause(),
                        plant().code(),
                        period());
    }

    private Quantity spilt() {
        return stored(
                "column.vertido_mwh",
                solved.ours().water(plant, period).map(Water::spilt).orElse(0.0));
    }

    private Quantity stored(String key, double energy) {
        return Figure.of(energy)
                .as(
                        new Term(key, Measure.MWH),
                        (plant().storage() != null ? Rule.HYBRID_STORAGE : Rule.LEAST_COST).clause(),
                        plant().code(),
                        period())
                .because(Message.of("why.storedEnergy"), solved.ours().power(plant, period));
    }

    private Slot slot() {
        return plant().slots().get(period);
    }

    private static ResultTable<DispatchLine> keyed(String name) {
        return ResultTable.<DispatchLine>named(name)
                .key(Field.date("fecha", each -> each.period().day()))
                .key(Field.text("periodo", each -> Dispatch.clockOf(each.period())))
                .key(Field.text("unidad", each -> each.plant().code()));
    }
}

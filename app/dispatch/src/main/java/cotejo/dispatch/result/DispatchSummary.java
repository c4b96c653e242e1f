package cotejo.dispatch.result;

import cotejo.dispatch.model.Optimum;
import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.source.Horizon;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;

/**
 * The cost of a dispatch, how near the least it is proven to be, and the programme's beside it.
 *
 * @param held the least cost when no thermal plant passes its programmed energy of the day
 * @param heldReserve the part of the excess over that which is pay for RRO
 * @param heldGap the US$ within which that optimum was sought or proven, whichever is more
 */
public record DispatchSummary(
        Horizon horizon,
        Quantity cost,
        Quantity bound,
        Quantity gap,
        Quantity filed,
        Quantity excess,
        Ending ending,
        int assumed,
        Quantity held,
        Quantity heldReserve,
        Quantity heldGap) {
    public static final ResultTable<DispatchSummary> TABLE = ResultTable.<DispatchSummary>named("despacho_resumen")
            .key(Field.date("desde", each -> each.horizon().first()))
            .with(Field.date("hasta", each -> each.horizon().last()))
            .with(Field.figure("costo_optimo_usd", Measure.USD, DispatchSummary::cost))
            .with(Field.figure("cota_usd", Measure.USD, DispatchSummary::bound))
            .with(Field.figure("brecha_pct", Measure.PERCENT, DispatchSummary::gap))
            .with(Field.figure("costo_programa_usd", Measure.USD, DispatchSummary::filed))
            .with(Field.figure("sobre_optimo_usd", Measure.USD, DispatchSummary::excess))
            .with(Field.choice("estado", DispatchSummary::ending))
            .with(Field.integer("supuestos", DispatchSummary::assumed))
            .with(Field.figure("costo_misma_energia_usd", Measure.USD, DispatchSummary::held))
            .with(Field.figure("sobre_optimo_misma_energia_usd", Measure.USD, DispatchSummary::heldExcess))
            .with(Field.figure("sobre_optimo_rro_usd", Measure.USD, DispatchSummary::heldReserve))
            .with(Field.figure("brecha_misma_energia_usd", Measure.USD, DispatchSummary::heldGap));

    private static final Term BOUND = new Term("column.cota_usd", Measure.USD);
    private static final Term GAP = new Term("column.brecha_pct", Measure.PERCENT);

    private static final Term HELD_RESERVE = new Term("column.sobre_optimo_rro_usd", Measure.USD);
    private static final Term HELD_GAP = new Term("column.brecha_misma_energia_usd", Measure.USD);

    public DispatchSummary(
            Horizon horizon,
            Quantity cost,
            Quantity bound,
            Quantity gap,
            Quantity filed,
            Quantity excess,
            Ending ending,
            int assumed) {
        this(
                horizon,
                cost,
                bound,
                gap,
                filed,
                excess,
                ending,
                assumed,
                Solved.unsolved(Solved.HELD, horizon),
                Solved.unsolved(HELD_RESERVE, horizon),
                Solved.unsolved(HELD_GAP, horizon));
    }

    /** The only excess that is asked about. */
    public Quantity heldExcess() {
        return above(filed, held, Solved.HELD_EXCESS, horizon).because(Message.of("why.excessSameEnergy"));
    }

    static DispatchSummary of(Solved solved) {
        Horizon horizon = solved.setup().horizon();
        Quantity cost = solved.ours().ofAll();
        Quantity filed = solved.filed().ofAll();
        Quantity held = solved.held().ofAll();
        double least = Math.min(solved.optimum().bound(), cost.value());
        Quantity bound = Double.isNaN(least)
                ? Quantity.missing(BOUND, List.of(horizon), Message.of("gap.noDispatchPrice"))
                : Figure.of(least).named(BOUND, horizon).because(Message.of("why.bound"));
        return new DispatchSummary(
                horizon,
                cost,
                bound,
                cost.minus(bound)
                        .over(cost.value() == 0 ? Figure.of(1) : cost)
                        .times(100)
                        .named(GAP, horizon),
                filed,
                above(filed, cost, Solved.EXCESS, horizon).because(Message.of("why.excessEnergyFree")),
                solved.optimum().ending(),
                solved.setup().assumptions().size(),
                held,
                solved.filed().reserve().minus(solved.held().reserve()).named(HELD_RESERVE, horizon),
                gapOf(solved.sameEnergy(), held, horizon));
    }

    /** A programme can be the cheaper by missing a constraint, and then it has no excess. */
    private static Derived above(Quantity filed, Quantity optimum, Term term, Horizon horizon) {
        return filed.minus(optimum).notNegative().named(term, horizon);
    }

    private static Quantity gapOf(SameEnergy search, Quantity held, Horizon horizon) {
        Optimum optimum = search.optimum();
        if (optimum == null) {
            return Quantity.missing(HELD_GAP, List.of(horizon), search.why());
        }
        // Stopped before any bound, it has proven nothing; no schedule costs less than nothing.
        Quantity bound =
                Figure.of(Math.max(0, optimum.bound())).named(BOUND, horizon).because(Message.of("why.bound"));
        return held.minus(bound)
                .max(held.times(search.gap()))
                .named(HELD_GAP, horizon)
                .because(Message.of("why.gapSameEnergy"));
    }
}

package cotejo.dispatch.result;

import cotejo.dispatch.solver.Ending;
import cotejo.dispatch.source.Horizon;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;

/** The cost of a dispatch, how near the least it is proven to be, and the programme's beside it. */
public record DispatchSummary(
        Horizon horizon,
        Quantity cost,
        Quantity bound,
        Quantity gap,
        Quantity filed,
        Quantity excess,
        Ending ending,
        int assumed) {
    public static final ResultTable<DispatchSummary> TABLE = ResultTable.<DispatchSummary>named("despacho_resumen")
            .key(Field.date("desde", each -> each.horizon().first()))
            .with(Field.date("hasta", each -> each.horizon().last()))
            .with(Field.figure("costo_optimo_usd", Measure.USD, DispatchSummary::cost))
            .with(Field.figure("cota_usd", Measure.USD, DispatchSummary::bound))
            .with(Field.figure("brecha_pct", Measure.PERCENT, DispatchSummary::gap))
            .with(Field.figure("costo_programa_usd", Measure.USD, DispatchSummary::filed))
            .with(Field.figure("sobre_optimo_usd", Measure.USD, DispatchSummary::excess))
            .with(Field.choice("estado", DispatchSummary::ending))
            .with(Field.integer("supuestos", DispatchSummary::assumed));

    private static final Term BOUND = new Term("column.cota_usd", Measure.USD);
    private static final Term GAP = new Term("column.brecha_pct", Measure.PERCENT);

    static DispatchSummary of(Solved solved) {
        Horizon horizon = solved.setup().horizon();
        Quantity cost = solved.ours().ofAll();
        Quantity filed = solved.filed().ofAll();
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
                Solved.excess(filed, cost, horizon),
                solved.optimum().ending(),
                solved.setup().assumptions().size());
    }
}

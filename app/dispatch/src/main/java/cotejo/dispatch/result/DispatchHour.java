package cotejo.dispatch.result;

import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Market;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One hour's price and cost. The unit that sets the price is that of its dearest period. */
public record DispatchHour(
        MarketHour hour,
        double demand,
        Quantity price,
        @Nullable UnitCode marginal,
        Quantity published,
        Quantity cost,
        Quantity filed,
        Quantity held) {
    public static final ResultTable<DispatchHour> TABLE = ResultTable.<DispatchHour>named("despacho_horario")
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .with(Field.figure("demanda_mwh", Measure.MWH, DispatchHour::energy).summed())
            .with(Field.figure("precio", Measure.USD_PER_MWH, DispatchHour::price))
            .with(Field.text("marginal", DispatchHour::marginal).explainedBy(DispatchHour::price))
            .with(Field.figure("publicado", Measure.USD_PER_MWH, DispatchHour::published))
            .with(Field.figure("costo_optimo_usd", Measure.USD, DispatchHour::cost)
                    .summed())
            .with(Field.figure("costo_programa_usd", Measure.USD, DispatchHour::filed)
                    .summed())
            .with(Field.figure("sobre_optimo_usd", Measure.USD, DispatchHour::excess)
                    .summed())
            .with(Field.figure("sobre_optimo_misma_energia_usd", Measure.USD, DispatchHour::heldExcess)
                    .summed());

    public DispatchHour(
            MarketHour hour,
            double demand,
            Quantity price,
            @Nullable UnitCode marginal,
            Quantity published,
            Quantity cost,
            Quantity filed) {
        this(hour, demand, price, marginal, published, cost, filed, Solved.unsolved(Solved.HELD, hour));
    }

    static List<DispatchHour> of(Solved solved) {
        Prices published = new Prices(Market.of(solved.setup().snapshot()));
        return solved.minutesByHour().entrySet().stream()
                .map(each -> {
                    MarketHour hour = each.getKey();
                    SortedMap<Integer, Integer> minutes = each.getValue();
                    int dearest = Collections.max(
                            minutes.keySet(),
                            Comparator.comparingDouble(solved.optimum().prices()::get));
                    return new DispatchHour(
                            hour,
                            minutes.entrySet().stream()
                                    .mapToDouble(part ->
                                            solved.periods().get(part.getKey()).demand() * part.getValue() / 60)
                                    .sum(),
                            Solved.mean(minutes, solved::price, hour),
                            solved.marginal(dearest)
                                    .map(plant -> solved.plants().get(plant).code())
                                    .orElse(null),
                            published.spot(hour),
                            solved.part(minutes, solved.ours()::ofPeriod, hour),
                            solved.part(minutes, solved.filed()::ofPeriod, hour),
                            solved.part(minutes, solved.held()::ofPeriod, hour));
                })
                .toList();
    }

    public Quantity excess() {
        return Solved.excess(filed, cost, hour);
    }

    public Quantity heldExcess() {
        return Solved.heldExcess(filed, held, hour);
    }

    private Quantity energy() {
        return Figure.of(demand)
                .named(new Term("column.demanda_mwh", Measure.MWH), hour)
                .because(Message.of("why.dispatchDemand"));
    }
}

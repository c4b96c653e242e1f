package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.market.MarketHour;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A cost that consumers share in proportion to a weight, such as their energy in an hour. */
final class Pool {
    private static final Term CHARGE = new Term("column.cargo_usd", Measure.USD);
    private static final Term ALL = new Term("term.allConsumers", Measure.MWH);

    private final Object when;
    private final Occasion occasion;
    private final Quantity cost;
    private final Function<Consumption.Series, Quantity> weight;
    private final ToDoubleFunction<Consumption.Series> weightValue;
    private final Quantity totalWeight;
    private final double costValue;
    private final double totalValue;

    private Pool(
            Object when,
            Occasion occasion,
            Quantity cost,
            Figure allWeights,
            Function<Consumption.Series, Quantity> weight,
            ToDoubleFunction<Consumption.Series> weightValue) {
        this.when = when;
        this.occasion = occasion;
        this.cost = cost;
        this.weight = weight;
        this.weightValue = weightValue;
        Quantity sum = allWeights.named(ALL, when);
        this.totalWeight = sum.value() == 0
                ? Quantity.missing(
                        ALL, List.of(when), Message.of("gap.noDemand").with("when", when))
                : sum;
        this.costValue = cost.value();
        this.totalValue = totalWeight.value();
    }

    static Pool byEnergy(MarketHour hour, Clause clause, Quantity cost, Consumption consumption) {
        return new Pool(
                hour,
                Occasion.in(clause, hour),
                cost,
                consumption.total(hour.day(), hour.hour()),
                consumer -> consumer.energy(hour.day(), hour.hour()),
                Consumption.megawattHoursIn(hour));
    }

    /** Each consumer's weight is worked out once, and again only to explain it. */
    static Pool by(
            Object when,
            Occasion occasion,
            Quantity cost,
            List<Consumption.Series> consumers,
            Function<Consumption.Series, Quantity> weight) {
        double[] weights = new double
                [consumers.isEmpty() ? 0 : consumers.get(consumers.size() - 1).index() + 1];
        Footing footing = Footing.NONE;
        double total = 0;
        for (Consumption.Series consumer : consumers) {
            Quantity own = weight.apply(consumer);
            weights[consumer.index()] = own.value();
            total += own.value();
            footing = footing.and(own.footing());
        }
        Footing ofAll = footing;
        ToDoubleFunction<Consumption.Series> value =
                consumer -> consumer.index() < weights.length ? weights[consumer.index()] : Double.NaN;
        return new Pool(when, occasion, cost, Figure.sumOf(total, () -> ofAll, consumers, weight), weight, value);
    }

    Quantity chargeTo(Consumption.Series consumer) {
        return cost.times(weight.apply(consumer))
                .over(totalWeight)
                .as(CHARGE, occasion.clause(), consumer.consumer(), when);
    }

    /** The value of {@link #chargeTo}. */
    double amountOf(Consumption.Series consumer) {
        return costValue * weightValue.applyAsDouble(consumer) / totalValue;
    }

    /** What every charge from it rests on: one consumer's weight is among them all. */
    Footing footing() {
        return cost.footing().and(totalWeight.footing());
    }

    /** Whether there is nobody to charge, or no telling in what proportion. */
    boolean isUnallocated() {
        return !totalWeight.isKnown();
    }

    Quantity unallocated() {
        return cost.over(totalWeight).as(CHARGE, occasion.clause(), when);
    }

    Quantity cost() {
        return cost;
    }

    Occasion occasion() {
        return occasion;
    }
}

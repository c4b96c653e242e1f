package cotejo.rules.settlement;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A cost that consumers share in proportion to a weight, such as their energy in an hour. */
final class Pool {
    private static final Term CHARGE = new Term("column.cargo_usd", Measure.USD);

    private final Object when;
    private final Quantity cost;
    private final Clause clause;
    private final Function<Consumption.Series, Quantity> weight;
    private final ToDoubleFunction<Consumption.Series> weightValue;
    private final Quantity totalWeight;

    Pool(
            Object when,
            Quantity cost,
            Clause clause,
            Figure allWeights,
            Function<Consumption.Series, Quantity> weight,
            ToDoubleFunction<Consumption.Series> weightValue) {
        this.weightValue = weightValue;
        this.when = when;
        this.cost = cost;
        this.clause = clause;
        this.weight = weight;
        Term total = new Term("term.allConsumers", Measure.MWH);
        Quantity sum = allWeights.named(total, when);
        this.totalWeight = sum.value() == 0
                ? Quantity.missing(
                        total, List.of(when), Message.of("gap.noDemand").with("when", when))
                : sum;
    }

    Quantity chargeTo(Consumption.Series consumer) {
        return cost.times(weight.apply(consumer)).over(totalWeight).as(CHARGE, clause, consumer.consumer(), when);
    }

    /** The value of {@link #chargeTo}. */
    double amountOf(Consumption.Series consumer) {
        return cost.value() * weightValue.applyAsDouble(consumer) / totalWeight.value();
    }

    /** Whether there is nobody to charge, or no telling in what proportion. */
    boolean isUnallocated() {
        return !totalWeight.isKnown();
    }

    Quantity unallocated() {
        return cost.over(totalWeight).as(CHARGE, clause, when);
    }

    Quantity cost() {
        return cost;
    }
}

package cotejo.rules.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A number together with the arithmetic that produced it. Rules compute by combining figures. */
public sealed interface Figure permits Constant, Operation, Sum, Quantity {
    /** NaN when the figure is not computable. */
    double value();

    Footing footing();

    default boolean isKnown() {
        return !Double.isNaN(value());
    }

    static Figure of(double constant) {
        return new Constant(constant);
    }

    static Figure sum(List<? extends Quantity> terms) {
        return Sum.of(terms, term -> term);
    }

    /** A sum whose terms are not kept in memory. {@code term} must give the same figure each time. */
    static <T> Figure sum(List<T> items, Function<? super T, ? extends Quantity> term) {
        return Sum.of(items, term);
    }

    /** For sums over every consumer and hour: {@code value} gives a term's value without making the term. */
    static <T> Figure sum(
            List<T> items, Function<? super T, ? extends Quantity> term, ToDoubleFunction<? super T> value) {
        return Sum.of(items, term, value);
    }

    /** For a sum whose total is already at hand, added in the order of its items. */
    static <T> Figure sumOf(double total, List<T> items, Function<? super T, ? extends Quantity> term) {
        return Sum.totalling(total, items, term);
    }

    /** The same, where what the terms rest on is at hand too, so that none has to be made to tell it. */
    static <T> Figure sumOf(
            double total, Supplier<Footing> footing, List<T> items, Function<? super T, ? extends Quantity> term) {
        return Sum.totalling(total, items, term).restingOn(footing);
    }

    default Figure plus(Figure other) {
        return Operation.ofLike(Operator.PLUS, this, other);
    }

    default Figure minus(Figure other) {
        return Operation.ofLike(Operator.MINUS, this, other);
    }

    default Figure times(Figure other) {
        return Operation.of(Operator.TIMES, this, other);
    }

    default Figure times(double constant) {
        return times(of(constant));
    }

    default Figure over(Figure other) {
        return Operation.of(Operator.OVER, this, other);
    }

    default Figure over(double constant) {
        return over(of(constant));
    }

    default Figure squared() {
        return Operation.of(Operator.POWER, this, of(2));
    }

    default Figure toThe(Figure exponent) {
        return Operation.of(Operator.POWER, this, exponent);
    }

    default Figure logarithm() {
        return Operation.of(Operator.LN, this, of(0));
    }

    default Figure root() {
        return toThe(of(0.5));
    }

    default Figure notNegative() {
        return of(0).max(this);
    }

    default Figure magnitude() {
        return max(negated());
    }

    default Figure negated() {
        return of(-1).times(this);
    }

    default Figure min(Figure other) {
        return Operation.ofLike(Operator.MIN, this, other);
    }

    default Figure max(Figure other) {
        return Operation.ofLike(Operator.MAX, this, other);
    }

    default Figure roundedToCents() {
        return Operation.of(Operator.ROUND, this, of(2));
    }

    /** Whether this is above a threshold as decimals are, so that 8.9 does not exceed 8.9. False if either is unknown. */
    default boolean exceeds(Figure threshold) {
        Operation.requireSameMeasure(this, threshold);
        return Decimals.exceeds(value(), threshold.value());
    }

    default boolean exceeds(double threshold) {
        return Decimals.exceeds(value(), threshold);
    }

    default boolean isBelow(double threshold) {
        return Decimals.exceeds(threshold, value());
    }

    /** Names this figure as the result of a clause. */
    default Derived as(Term term, Clause clause, Object... about) {
        return new Derived(term, Arrays.asList(about), clause, this);
    }

    /** Names a figure that no clause defines, such as a subtotal. */
    default Derived named(Term term, Object... about) {
        return new Derived(term, Arrays.asList(about), null, this);
    }
}

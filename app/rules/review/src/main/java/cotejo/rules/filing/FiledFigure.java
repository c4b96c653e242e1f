package cotejo.rules.filing;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One figure as the operator filed it and as Cotejo computes it.
 *
 * @param filed a number or a listed value; nothing if only Cotejo has the row
 * @param computed likewise; nothing if only the filing has the row, or the figure is not computable
 * @param side the one side that has the row, if only one does
 */
public record FiledFigure(
        FigureKey key,
        Term term,
        @Nullable Object filed,
        @Nullable Object computed,
        Step filedStep,
        Step computedStep,
        Side side) {
    /** Which sides have a row. */
    public enum Side {
        BOTH,
        FILING,
        COTEJO
    }

    /** The noise of subtracting two large amounts lies far below this, and any tolerance far above. */
    private static final double RESOLUTION = 1e8;

    public boolean isMoney() {
        return term.measure() == Measure.USD;
    }

    /** Filed less computed. */
    public Quantity difference() {
        Term gap = new Term("column.diferencia", term.measure());
        return filed instanceof Double && computed instanceof Double
                ? quantity(filedStep, filed)
                        .minus(quantity(computedStep, computed))
                        .named(gap, key.captionedKey())
                : Quantity.missing(
                        gap,
                        List.of(key.captionedKey()),
                        computedStep instanceof Quantity unknown && !unknown.isKnown()
                                ? unknown.whyUnknown()
                                : Message.of("gap.notBothNumbers"));
    }

    /** The value of {@link #difference}, without binary noise; NaN if there is none. */
    public double gap() {
        return filed instanceof Double given && computed instanceof Double own
                ? Math.rint((given - own) * RESOLUTION) / RESOLUTION
                : Double.NaN;
    }

    /** How much money it moves; for a figure on one side only, that figure. */
    public double money() {
        double moved = !Double.isNaN(gap())
                ? gap()
                : filed instanceof Double given ? given : computed instanceof Double own ? own : 0;
        return isMoney() ? Math.abs(moved) : 0;
    }

    private Quantity quantity(Step step, Object value) {
        return step instanceof Quantity known
                ? known
                : Figure.of((Double) value).named(term).because(Message.joining(List.of(key.captionedKey())), step);
    }
}

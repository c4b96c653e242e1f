package cotejo.rules.filing;

import cotejo.rules.explain.Decimals;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Settings;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Names;
import java.time.LocalDate;

/** How far a filed figure may lie from the computed one and still agree with it. */
record Tolerance(double money, double other) {
    static Tolerance of(Review review) {
        Settings settings = review.market().settings();
        LocalDate day = review.span().first();
        return new Tolerance(
                settings.on(Parameter.MONEY_TOLERANCE, day).value(),
                settings.on(Parameter.OTHER_TOLERANCE, day).value());
    }

    double of(FiledFigure figure) {
        return figure.isMoney() ? money : other;
    }

    boolean differs(FiledFigure figure) {
        if (!Double.isNaN(figure.gap())) {
            return Decimals.exceeds(Math.abs(figure.gap()), of(figure));
        }
        return figure.filed() == null
                || figure.computed() == null
                || !Names.fold(ValueType.plain(figure.filed())).equals(Names.fold(ValueType.plain(figure.computed())));
    }
}

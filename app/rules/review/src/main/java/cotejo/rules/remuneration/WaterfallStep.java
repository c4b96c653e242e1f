package cotejo.rules.remuneration;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One step from a line's programmed pay to the operator's figure.
 *
 * @param amount not computable for a correction whose data the case lacks, which then moves nothing
 * @param reached the amount after this step
 */
public record WaterfallStep(
        YearMonth month,
        Concept concept,
        Stair stair,
        Quantity amount,
        Quantity reached,
        @Nullable Message note) {
    public static final ResultTable<WaterfallStep> TABLE = ResultTable.<WaterfallStep>named(
                    "remuneracion_cascada", FiledStatement.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, WaterfallStep::month))
            .key(Field.choice("concepto", WaterfallStep::concept))
            .key(Field.choice("paso", WaterfallStep::stair))
            .with(Field.figure("monto_usd", Measure.USD, WaterfallStep::amount))
            .with(Field.figure("va_en_usd", Measure.USD, WaterfallStep::reached))
            .with(Field.text("nota", WaterfallStep::note));
    private static final Term REACHED = new Term("column.va_en_usd", Measure.USD);

    static Term termOf(Stair stair) {
        return new Term(stair.message().key(), Measure.USD);
    }

    /** None for a line that lacks either figure. */
    static List<WaterfallStep> of(Review review, CheckedLine checked) {
        if (!checked.difference().isKnown()) {
            return List.of();
        }
        StatementLine line = checked.line();
        PayStages stages = PayStages.of(review);
        Unknowns unknowns = new Unknowns(review, review.settlement(line.month()), line.participant());
        List<WaterfallStep> steps = new ArrayList<>();
        Quantity start = stages.amount(line, 0, termOf(Stair.PROGRAMMED));
        steps.add(at(
                line,
                Stair.PROGRAMMED,
                start,
                start,
                Message.of(start.footing().programmed() ? "stair.programmed" : "stair.noProgramme")));
        int applied = 0;
        for (Correction correction : Correction.values()) {
            Stair stair = Stair.of(correction);
            Quantity effect = stages.effect(line, correction);
            Quantity reached = stages.amount(line, ++applied, REACHED);
            Optional<Message> lacking =
                    unknowns.lacking(correction, line.concept()).filter(gap -> effect.value() == 0);
            if (lacking.isPresent()) {
                steps.add(at(
                        line,
                        stair,
                        Quantity.missing(termOf(stair), List.of(line.concept(), line.month()), lacking.get()),
                        reached,
                        lacking.get()));
            } else if (correction != Correction.OWN_OFFERS || effect.value() != 0) {
                steps.add(at(line, stair, effect, reached, noteOn(correction, line.concept(), effect)));
            }
        }
        steps.add(at(line, Stair.COMPUTED, line.amount(), line.amount(), null));
        Stair rest = checked.causes().size() == 1 ? Stair.CAUSE : Stair.UNEXPLAINED;
        Message account = switch (checked.state()) {
            case AGREES -> Message.of("stair.agrees");
            case UNCHECKED -> checked.note();
            case DIFFERS, NOT_GIVEN -> checked.account();
        };
        Derived gap =
                checked.filed().minus(line.amount()).roundedToCents().named(termOf(rest), line.concept(), line.month());
        steps.add(at(line, rest, account == null ? gap : gap.because(account), checked.filed(), account));
        if (rest == Stair.CAUSE) {
            steps.add(at(
                    line,
                    Stair.UNEXPLAINED,
                    Figure.of(0)
                            .named(termOf(Stair.UNEXPLAINED), line.concept(), line.month())
                            .because(Message.of("stair.allExplained"), gap),
                    checked.filed(),
                    null));
        }
        steps.add(at(line, Stair.FILED, checked.filed(), checked.filed(), null));
        return steps;
    }

    private static @Nullable Message noteOn(Correction correction, Concept concept, Quantity effect) {
        if (effect.value() == 0) {
            return Unknowns.bearsOn(correction, concept) ? null : Message.of("stair.noBearing");
        }
        return correction == Correction.METER ? Message.of("stair.atForecast") : null;
    }

    private static WaterfallStep at(
            StatementLine line, Stair stair, Quantity amount, Quantity reached, @Nullable Message note) {
        return new WaterfallStep(line.month(), line.concept(), stair, amount, reached, note);
    }
}

package cotejo.rules.remuneration;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.rro.Rro;
import cotejo.rules.scenario.Correction;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** A period computed with only its first corrections in force, from the bare programme to the case as it is. */
final class PayStages {
    private final List<Lazy<Review>> before = new ArrayList<>();

    private PayStages(Review review) {
        Span months =
                review.span() instanceof Span.OneDay day ? new Span.OneMonth(YearMonth.from(day.day())) : review.span();
        Lazy<Review> later = new Lazy<>(() -> review);
        before.add(later);
        List<Correction> corrections = List.of(Correction.values());
        for (int index = corrections.size() - 1; index >= 0; index--) {
            Correction correction = corrections.get(index);
            Lazy<Review> with = later;
            later = new Lazy<>(() -> {
                boolean idle = correction == Correction.CAP
                        && months.months().stream()
                                .noneMatch(month ->
                                        Rro.cap(review.market(), month.atDay(1)).isKnown());
                Snapshot without = idle
                        ? with.get().snapshot()
                        : correction.undo(with.get().snapshot(), months);
                return without.equals(with.get().snapshot()) ? with.get() : new Review(without, months);
            });
            before.add(0, later);
        }
    }

    static PayStages of(Review review) {
        return review.attached(PayStages.class, () -> new PayStages(review));
    }

    /** A line's amount with the first {@code corrections} in force. */
    Quantity amount(StatementLine like, int corrections, Term term) {
        Object[] about = {like.concept(), like.month()};
        return before.get(corrections).get().settlement(like.month()).linesOf(like.participant()).stream()
                .filter(line -> line.concept() == like.concept())
                .findFirst()
                .map(line -> line.amount().named(term, about))
                .orElseGet(() -> Figure.of(0).named(term, about).because(Message.of("why.noLine")));
    }

    /** What one correction adds to a line, once those before it are in force. */
    Derived effect(StatementLine like, Correction correction) {
        int index = List.of(Correction.values()).indexOf(correction);
        return amount(like, index + 1, new Term("term.withIt", Measure.USD))
                .minus(amount(like, index, new Term("term.withoutIt", Measure.USD)))
                .roundedToCents()
                .named(WaterfallStep.termOf(Stair.of(correction)), like.concept(), like.month());
    }
}

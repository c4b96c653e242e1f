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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A period computed with only its first corrections in force, from the bare programme to the case as it is. */
final class PayStages {
    private static final Term WITH = new Term("term.withIt", Measure.USD);
    private static final Term WITHOUT = new Term("term.withoutIt", Measure.USD);

    private final List<Lazy<Review>> before = new ArrayList<>();
    private final Map<Correction, Review> alone = new ConcurrentHashMap<>();
    private final Span months;

    private PayStages(Review review) {
        Span period =
                review.span() instanceof Span.OneDay day ? new Span.OneMonth(YearMonth.from(day.day())) : review.span();
        this.months = period;
        Lazy<Review> later = new Lazy<>(() -> review);
        before.add(later);
        List<Correction> corrections = List.of(Correction.values());
        for (int index = corrections.size() - 1; index >= 0; index--) {
            Correction correction = corrections.get(index);
            Lazy<Review> with = later;
            later = new Lazy<>(() -> {
                boolean idle = correction == Correction.CAP
                        && period.months().stream()
                                .noneMatch(month ->
                                        Rro.cap(review.market(), month.atDay(1)).isKnown());
                Snapshot without = idle
                        ? with.get().snapshot()
                        : correction.undo(with.get().snapshot(), period);
                return without.equals(with.get().snapshot()) ? with.get() : new Review(without, period);
            });
            before.add(0, later);
        }
    }

    static PayStages of(Review review) {
        return review.attached(PayStages.class, () -> new PayStages(review));
    }

    /** A line's amount with the first {@code corrections} in force. */
    Quantity amount(StatementLine like, int corrections, Term term) {
        return amount(before.get(corrections).get(), like, term);
    }

    private static Quantity amount(Review review, StatementLine like, Term term) {
        Object[] about = {like.concept(), like.month()};
        return review.settlement(like.month()).linesOf(like.participant()).stream()
                .filter(line -> line.concept() == like.concept())
                .findFirst()
                .map(line -> line.amount().named(term, about))
                .orElseGet(() -> Figure.of(0).named(term, about).because(Message.of("why.noLine")));
    }

    /** What one correction adds to a line with all the others in force. */
    Derived lastEffect(StatementLine like, Correction correction) {
        Review whole = before.get(before.size() - 1).get();
        Review without =
                alone.computeIfAbsent(correction, each -> new Review(each.undo(whole.snapshot(), months), months));
        return difference(like, correction, whole, without);
    }

    /** What one correction adds to a line, once those before it are in force. */
    Derived effect(StatementLine like, Correction correction) {
        int index = List.of(Correction.values()).indexOf(correction);
        return difference(
                like, correction, before.get(index + 1).get(), before.get(index).get());
    }

    private static Derived difference(StatementLine like, Correction correction, Review with, Review without) {
        return amount(with, like, WITH)
                .minus(amount(without, like, WITHOUT))
                .roundedToCents()
                .named(WaterfallStep.termOf(Stair.of(correction)), like.concept(), like.month());
    }
}

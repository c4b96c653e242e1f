package cotejo.rules.review;

import cotejo.rules.market.Span;
import cotejo.rules.sheet.Progress;
import cotejo.rules.text.Message;
import cotejo.rules.trend.MarketMonth;
import cotejo.rules.trend.MonthlyOvercost;
import cotejo.rules.trend.RroShare;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;

/** The months of a review and, unless it is of one day, every earlier month of which the case has daily programmes. */
public record Trend(List<MarketMonth> months) {
    /** They reach past the period, so the window computes them only when they are looked at. */
    public static final List<Tables.Entry<?>> TABLES = List.of(
            new Tables.Entry<>(
                    MarketMonth.TABLE, review -> of(review, Progress.SILENT).months()),
            new Tables.Entry<>(
                    RroShare.TABLE, review -> of(review, Progress.SILENT).shares()),
            new Tables.Entry<>(
                    MonthlyOvercost.TABLE, review -> of(review, Progress.SILENT).overcosts()));

    /** Made once for each review. */
    public static Trend of(Review review, Progress progress) {
        return review.attached(Trend.class, () -> compute(review, progress));
    }

    public List<RroShare> shares() {
        return months.stream().flatMap(month -> month.shares().stream()).toList();
    }

    public List<MonthlyOvercost> overcosts() {
        return months.stream().flatMap(month -> month.overcosts().stream()).toList();
    }

    private static Trend compute(Review review, Progress progress) {
        List<MarketMonth> months = new ArrayList<>();
        if (!(review.span() instanceof Span.OneDay)) {
            SortedSet<YearMonth> earlier = MarketMonth.programmed(review.snapshot())
                    .headSet(YearMonth.from(review.span().first()));
            months.addAll(MarketMonth.past(review.snapshot(), earlier, Review::servicesOf, progress));
        }
        for (YearMonth month : review.span().months()) {
            progress.report(Message.of("settlement.computing").with("month", month));
            MarketMonth figures = new MarketMonth(
                    review.market(), review.servicesOf(month), months.isEmpty() ? null : months.get(months.size() - 1));
            if (!figures.isEmpty()) {
                months.add(figures);
            }
        }
        return new Trend(List.copyOf(months));
    }
}

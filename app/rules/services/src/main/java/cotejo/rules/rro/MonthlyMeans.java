package cotejo.rules.rro;

import cotejo.rules.energy.Prices;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Each month's mean POE: as {@code POEMensual} gives it, else from a whole month of actual hourly prices. */
final class MonthlyMeans {
    private static final Term DAY_TOTAL = new Term("term.dayPrices", Measure.USD_PER_MWH);
    private static final List<Integer> HOURS = IntStream.range(0, 24).boxed().toList();

    private final Snapshot snapshot;
    private final Map<YearMonth, Quantity> means = new HashMap<>();

    MonthlyMeans(Snapshot snapshot) {
        this.snapshot = snapshot;
        snapshot.rows(MonthlyPrices.SHEET)
                .forEach(row -> means.put(row.get(MonthlyPrices.MONTH), row.figure(MonthlyPrices.PRICE)));
    }

    Quantity of(YearMonth month) {
        return means.computeIfAbsent(month, this::fromHours);
    }

    private Quantity fromHours(YearMonth month) {
        List<Row> days = Prices.realDays(snapshot, new Span.OneMonth(month));
        if (days.size() < month.lengthOfMonth()) {
            return Quantity.missing(
                    MonthlyPrices.PRICE.term(),
                    List.of(month),
                    Message.of("gap.monthlyPrice").with("month", month));
        }
        return Figure.sum(
                        days,
                        day -> Figure.sum(HOURS, hour -> day.figure(SpotPrices.PRICE, hour))
                                .named(DAY_TOTAL, day))
                .over(HOURS.size() * days.size())
                .as(MonthlyPrices.PRICE.term(), RroClauses.CAP, month)
                .because(Message.of("why.meanOfHours"));
    }
}

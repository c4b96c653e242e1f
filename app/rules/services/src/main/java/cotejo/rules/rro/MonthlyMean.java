package cotejo.rules.rro;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** A month's mean POE, as the RRO cap uses it. */
public record MonthlyMean(YearMonth month, Quantity price) {
    public static final ResultTable<MonthlyMean> TABLE = ResultTable.<MonthlyMean>named(
                    "poe_mensual", MonthlyPrices.SHEET, SpotPrices.SHEET)
            .key(Field.label("mes", ValueType.Kind.MONTH, MonthlyMean::month))
            .with(Field.figure("poe", Measure.USD_PER_MWH, MonthlyMean::price));

    /** The months of a period, and the twelve before it, that have a mean. */
    public static List<MonthlyMean> around(Snapshot snapshot, Span span) {
        MonthlyMeans means = new MonthlyMeans(snapshot);
        return Stream.iterate(
                        YearMonth.from(span.first()).minusMonths(RroPrices.MONTHS),
                        month -> !month.isAfter(YearMonth.from(span.last())),
                        month -> month.plusMonths(1))
                .map(month -> new MonthlyMean(month, means.of(month)))
                .filter(mean -> mean.price().isKnown())
                .toList();
    }
}

package cotejo.rules.review;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.rro.Rro;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.table.Completeness;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the figures that sum up a period, and the table that holds its detail. */
public record KeyFigure(Indicator indicator, Quantity figure, Completeness completeness, ResultTable<?> detail) {
    public static final ResultTable<KeyFigure> TABLE = ResultTable.<KeyFigure>named("indicadores")
            .key(Field.choice("indicador", KeyFigure::indicator))
            .with(Field.figure("valor", Measure.RATIO, KeyFigure::figure))
            .with(Field.text("medida", each -> each.figure().term().measure()))
            .with(Field.choice("estado", KeyFigure::completeness))
            .with(Field.support(KeyFigure::figure))
            .with(Field.coverage(KeyFigure::figure));

    private static final Term DAY_DEMAND = new Term("term.dayEnergy", Measure.MWH);
    private static final Term HOUR_DEMAND = new Term("term.allConsumers", Measure.MWH);

    /** Only those for which the period has data. */
    static List<KeyFigure> of(Review review) {
        Span span = review.span();
        List<ProgrammeDay> programmes = review.programmes();
        return Stream.of(
                        total(
                                review.rro().payments().stream()
                                                .anyMatch(each -> each.row().isProgrammed())
                                        ? Indicator.RRO_PROGRAMMED
                                        : Indicator.RRO_PAID,
                                Measure.USD,
                                span,
                                review.rro().byUnit().stream()
                                        .map(RroUnitTotal::payment)
                                        .toList(),
                                Rro.coverage(review.rro().payments(), span),
                                RroUnitTotal.TABLE),
                        daily(
                                Indicator.RRA_PAID,
                                Measure.USD,
                                span,
                                review.fastReserve().stream()
                                        .map(RraDay::payments)
                                        .toList(),
                                RraEntry.TABLE),
                        total(
                                Indicator.FORCED_OVERCOST,
                                Measure.USD,
                                span,
                                review.forced().stream()
                                        .map(ForcedHour::overcost)
                                        .toList(),
                                review.forcedDays(),
                                ForcedTotal.TABLE),
                        daily(Indicator.MEASURED_DEMAND, Measure.MWH, span, measuredDemand(review), MeritEntry.TABLE),
                        daily(
                                Indicator.PROGRAMMED_DEMAND,
                                Measure.MWH,
                                span,
                                programmes.stream().map(ProgrammeDay::demand).toList(),
                                ProgrammeDay.TABLE),
                        meanForecast(span, programmes),
                        total(
                                Indicator.FIRM_OFFER,
                                Measure.MW,
                                span.seasonalYear(),
                                review.firm().offerFigures(),
                                null,
                                FirmOffer.TABLE))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Of one part for each day that has data. */
    private static Optional<KeyFigure> daily(
            Indicator indicator, Measure measure, Span span, List<Quantity> days, ResultTable<?> detail) {
        return total(
                indicator,
                measure,
                span,
                days,
                new Coverage(
                        (int) days.stream().filter(Quantity::isKnown).count(),
                        span.days().size()),
                detail);
    }

    private static Optional<KeyFigure> total(
            Indicator indicator,
            Measure measure,
            Span span,
            List<Quantity> parts,
            @Nullable Coverage days,
            ResultTable<?> detail) {
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Total sum = Total.of(parts, part -> part, term(indicator, measure), span);
        Total total = days == null ? sum : sum.covering(days);
        return Optional.of(new KeyFigure(indicator, total.figure(), total.completeness(), detail));
    }

    private static Optional<KeyFigure> meanForecast(Span span, List<ProgrammeDay> programmes) {
        Quantity mean = Figure.sum(programmes, ProgrammeDay::meanPrice)
                .over(programmes.size())
                .named(term(Indicator.FORECAST_POE, Measure.USD_PER_MWH), span)
                .covering(new Coverage(programmes.size(), span.days().size()));
        return programmes.isEmpty()
                ? Optional.empty()
                : Optional.of(new KeyFigure(Indicator.FORECAST_POE, mean, Completeness.of(mean), ProgrammeDay.TABLE));
    }

    private static List<Quantity> measuredDemand(Review review) {
        List<Integer> hours = IntStream.rangeClosed(1, 24).boxed().toList();
        List<Quantity> days = new ArrayList<>();
        for (LocalDate day : review.span().days()) {
            Consumption consumption = review.consumption(YearMonth.from(day));
            if (consumption.covers(day)) {
                days.add(Figure.sum(
                                hours,
                                hour -> consumption.total(day, hour).named(HOUR_DEMAND, new MarketHour(day, hour)))
                        .named(DAY_DEMAND, day));
            }
        }
        return days;
    }

    private static Term term(Indicator indicator, Measure measure) {
        return new Term(indicator.message().key(), measure);
    }
}

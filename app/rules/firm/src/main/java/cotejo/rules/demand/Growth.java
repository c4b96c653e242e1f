package cotejo.rules.demand;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DemandHistory;
import cotejo.rules.inputs.LowerGrowthReading;
import cotejo.rules.inputs.Setting;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** NCC-2 2.6.3: a consumer's yearly rate of growth, and the limits that all consumers' rates set on it. */
final class Growth {
    static final Clause CLAUSE = Rule.DEMAND_GROWTH.clause();
    static final int RECORDS_TO_FIT = 3;

    private static final Term OWN_RATE = ratio("column.tasa_sin_limites");
    private static final Term RATE = ratio("column.tasa");
    private static final double RADICAL = 0.1;

    private final Optional<Quantity> upper;
    private final Optional<Quantity> lower;

    /** {@code fitted} are the rates of those who have enough records. */
    Growth(List<Quantity> fitted, Setting<LowerGrowthReading> reading) {
        List<Quantity> rising = fitted.stream()
                .filter(rate -> rate.exceeds(0) && rate.isBelow(RADICAL))
                .toList();
        List<Quantity> falling = fitted.stream()
                .filter(rate -> rate.isBelow(0) && !rate.isBelow(-RADICAL))
                .toList();
        upper = rising.isEmpty()
                ? Optional.empty()
                : Optional.of(mean(rising).plus(deviation(rising)).as(ratio("term.upperGrowth"), CLAUSE));
        lower = falling.isEmpty()
                ? Optional.empty()
                : Optional.of((reading.value() == LowerGrowthReading.MEAN
                                ? mean(falling)
                                : mean(falling).minus(deviation(falling)))
                        .as(ratio("term.lowerGrowth"), CLAUSE)
                        .because(Message.of("why.lowerGrowth"), reading.fact()));
    }

    Quantity limited(Quantity own, ParticipantCode consumer) {
        Figure rate = own.exceeds(0)
                ? upper.map(own::min).orElse(own)
                : lower.map(own::max).orElse(own);
        return rate.as(RATE, CLAUSE, consumer);
    }

    static Quantity of(ParticipantCode consumer, List<Row> records) {
        if (records.size() < 2) {
            return Quantity.missing(OWN_RATE, List.of(consumer), Message.of("gap.fewRecords"));
        } else if (records.size() < RECORDS_TO_FIT) {
            Row first = records.get(0);
            Row last = records.get(1);
            return last.figure(DemandHistory.POWER)
                    .over(first.figure(DemandHistory.POWER))
                    .toThe(Figure.of(1).over(last.figure(Common.YEAR).minus(first.figure(Common.YEAR))))
                    .minus(Figure.of(1))
                    .as(OWN_RATE, CLAUSE, consumer);
        }
        Quantity meanYear = Figure.sum(records, row -> row.figure(Common.YEAR))
                .over(records.size())
                .named(Term.of("term.meanYear"), consumer);
        Function<Row, Quantity> logarithm =
                row -> row.figure(DemandHistory.POWER).logarithm().named(ratio("term.logDemand"), row);
        Quantity meanLogarithm =
                Figure.sum(records, logarithm).over(records.size()).named(ratio("term.meanLogDemand"), consumer);
        Function<Row, Figure> year = row -> row.figure(Common.YEAR).minus(meanYear);
        Function<Row, Figure> level = row -> logarithm.apply(row).minus(meanLogarithm);
        Quantity spread = total(records, row -> year.apply(row).squared(), "term.yearSpread", consumer);
        Quantity slope = total(records, row -> year.apply(row).times(level.apply(row)), "term.crossProduct", consumer)
                .over(spread)
                .as(ratio("term.growthSlope"), CLAUSE, consumer);
        Quantity error = total(
                        records,
                        row -> level.apply(row)
                                .minus(slope.times(year.apply(row)))
                                .squared(),
                        "term.squaredResidual",
                        consumer)
                .over(records.size() - 2)
                .over(spread)
                .root()
                .as(ratio("term.slopeError"), CLAUSE, consumer);
        Figure prudent = slope.value() > 0
                ? slope.minus(error.over(2)).max(Figure.of(0))
                : slope.plus(error.over(2)).min(Figure.of(0));
        return Figure.of(Math.E).toThe(prudent).minus(Figure.of(1)).as(OWN_RATE, CLAUSE, consumer);
    }

    private static Quantity total(List<Row> records, Function<Row, Figure> part, String key, ParticipantCode consumer) {
        return Figure.sum(records, row -> part.apply(row).named(ratio(key), row))
                .named(ratio(key), consumer);
    }

    private static Quantity mean(List<Quantity> rates) {
        return Figure.sum(rates).over(rates.size()).named(ratio("term.meanRate"));
    }

    /** Of a sample; 0 for a single rate. */
    private static Quantity deviation(List<Quantity> rates) {
        Quantity mean = mean(rates);
        return Figure.sum(
                        rates,
                        rate -> rate.minus(mean)
                                .squared()
                                .named(
                                        ratio("term.squaredResidual"),
                                        rate.about().toArray()))
                .over(Math.max(1, rates.size() - 1))
                .root()
                .named(ratio("term.rateDeviation"));
    }

    private static Term ratio(String key) {
        return new Term(key, Measure.RATIO);
    }
}

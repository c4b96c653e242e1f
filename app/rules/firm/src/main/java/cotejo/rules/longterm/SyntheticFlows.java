package cotejo.rules.longterm;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes series like those on record. The logarithm of a flow, standardised by week, is its year's mean plus a remainder that follows the
 * week before. Means and shocks are drawn from the record for all basins at once, which keeps them wet and dry together.
 */
final class SyntheticFlows {
    private static final int WEEKS = Stage.IN_A_YEAR;

    private final Random random;
    private final Basin[] basins;
    private final int years;

    /** {@code record} is by year, week and basin. */
    SyntheticFlows(double[][][] record, int seed) {
        this.random = new Random(seed);
        this.years = record.length;
        this.basins = IntStream.range(0, record[0][0].length)
                .mapToObj(basin -> new Basin(Stream.of(record)
                        .flatMap(Stream::of)
                        .mapToDouble(week -> week[basin])
                        .toArray()))
                .toArray(Basin[]::new);
    }

    /** By week and basin. */
    double[][] next(int weeks) {
        double[][] flows = new double[weeks][basins.length];
        int opening = random.nextInt(years * WEEKS);
        double[] remainder =
                Stream.of(basins).mapToDouble(basin -> basin.remainder[opening]).toArray();
        int year = 0;
        for (int week = 0; week < weeks; week++) {
            year = week % WEEKS == 0 ? random.nextInt(years) : year;
            int shock = 1 + random.nextInt(years * WEEKS - 1);
            for (int index = 0; index < basins.length; index++) {
                Basin basin = basins[index];
                remainder[index] =
                        basin.remainder[shock] + basin.memory * (remainder[index] - basin.remainder[shock - 1]);
                flows[week][index] = basin.flow(week % WEEKS, basin.yearMean[year] + remainder[index]);
            }
        }
        return flows;
    }

    private static final class Basin {
        /** A hundredth of the mean flow, which lets a dry week have a logarithm. */
        private final double shift;

        private final double[] weekMean = new double[WEEKS];
        private final double[] weekDeviation = new double[WEEKS];
        private final double[] yearMean;
        private final double[] remainder;
        private final double memory;

        Basin(double[] flows) {
            int years = flows.length / WEEKS;
            shift = Math.max(1e-9, DoubleStream.of(flows).average().orElseThrow() / 100);
            double[] logs = DoubleStream.of(flows)
                    .map(flow -> StrictMath.log(flow + shift))
                    .toArray();
            for (int week = 0; week < WEEKS; week++) {
                int own = week;
                double[] values = IntStream.range(0, years)
                        .mapToDouble(year -> logs[year * WEEKS + own])
                        .toArray();
                weekMean[week] = DoubleStream.of(values).average().orElseThrow();
                weekDeviation[week] = Math.sqrt(DoubleStream.of(values)
                        .map(value -> (value - weekMean[own]) * (value - weekMean[own]))
                        .average()
                        .orElseThrow());
            }
            double[] standard = IntStream.range(0, logs.length)
                    .mapToDouble(at -> (logs[at] - weekMean[at % WEEKS]) / Math.max(1e-9, weekDeviation[at % WEEKS]))
                    .toArray();
            yearMean = IntStream.range(0, years)
                    .mapToDouble(year -> Arrays.stream(standard, year * WEEKS, (year + 1) * WEEKS)
                            .average()
                            .orElseThrow())
                    .toArray();
            remainder = IntStream.range(0, logs.length)
                    .mapToDouble(at -> standard[at] - yearMean[at / WEEKS])
                    .toArray();
            memory = IntStream.range(1, logs.length)
                            .mapToDouble(at -> remainder[at] * remainder[at - 1])
                            .sum()
                    / Math.max(
                            1e-9,
                            DoubleStream.of(remainder)
                                    .map(value -> value * value)
                                    .sum());
        }

        double flow(int week, double standard) {
            return Math.max(0, StrictMath.exp(weekMean[week] + weekDeviation[week] * standard) - shift);
        }
    }
}

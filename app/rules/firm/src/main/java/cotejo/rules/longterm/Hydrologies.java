package cotejo.rules.longterm;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** NCC-2 2.1.5: the flows of every basin in each series, those on record first and then synthetic ones. */
public final class Hydrologies {
    private static final int YEARS_TO_FIT = 3;

    /** The fewest series among which one is exceeded with 95 % probability, by the Weibull position. */
    static final int SERIES_FOR_A_DRY_YEAR = 19;

    private final List<String> basins;
    private final List<Integer> years;

    /** By year, week and basin. */
    private final double[][][] record;

    private final int count;
    private final int seed;

    Hydrologies(Market market, Span.SeasonalYear year, List<String> basins, MissingInputs lacks) {
        this.basins = basins;
        this.count = market.settings().on(Parameter.SERIES, year.first()).value();
        this.seed = market.settings().on(Parameter.SEED, year.first()).value();
        SortedMap<Integer, List<Row>> byYear = market.snapshot().rows(RiverFlows.SHEET).stream()
                .filter(row -> basins.contains(row.get(RiverFlows.BASIN)) && row.get(Common.YEAR) < year.year())
                .collect(groupingBy(row -> row.get(Common.YEAR), TreeMap::new, Collectors.toList()));
        byYear.values().removeIf(rows -> rows.size() < Stage.IN_A_YEAR * basins.size());
        this.years = List.copyOf(byYear.keySet());
        this.record = new double[years.size()][Stage.IN_A_YEAR][basins.size()];
        byYear.forEach((past, rows) -> rows.forEach(row ->
                record[years.indexOf(past)][row.get(RiverFlows.WEEK) - 1][basins.indexOf(row.get(RiverFlows.BASIN))] =
                        row.get(RiverFlows.FLOW)));
        if (years.size() < Math.min(count, YEARS_TO_FIT)) {
            lacks.add(
                    RiverFlows.SHEET,
                    null,
                    Message.of("gap.flowYears")
                            .with("count", years.size())
                            .with("least", YEARS_TO_FIT)
                            .with("basins", basins));
        }
    }

    public List<String> basins() {
        return basins;
    }

    public int count() {
        return count;
    }

    /** How many series, from the first, set firm energy: those on record alone if they are enough, so that no seed bears on it. */
    public int decisive() {
        return years.size() < SERIES_FOR_A_DRY_YEAR ? count : Math.min(count, years.size());
    }

    /** The seasonal years that every basin has whole. */
    public List<Integer> years() {
        return years;
    }

    /** A series on record is named by the year with which it begins, and a synthetic one by its number. */
    public List<String> names() {
        int skipped = Math.max(0, years.size() - count);
        return IntStream.range(0, count)
                .mapToObj(series -> series < years.size()
                        ? years.get(skipped + series).toString()
                        : "S" + (series - years.size() + 1))
                .toList();
    }

    /** By series, week and basin. A series on record goes on with the years that follow it, and after the last with the first. */
    public double[][][] flows(int weeks) {
        int skipped = Math.max(0, years.size() - count);
        SyntheticFlows synthetic = new SyntheticFlows(record, seed);
        double[][][] flows = new double[count][][];
        for (int series = 0; series < count; series++) {
            int first = skipped + series;
            flows[series] = series >= years.size()
                    ? synthetic.next(weeks)
                    : IntStream.range(0, weeks)
                            .mapToObj(week ->
                                    record[(first + week / Stage.IN_A_YEAR) % years.size()][week % Stage.IN_A_YEAR]
                                            .clone())
                            .toArray(double[][]::new);
        }
        return flows;
    }

    void addTo(Digest digest) {
        digest.add(basins + "|" + years + "|" + seed, count);
        Stream.of(record).flatMap(Stream::of).forEach(week -> digest.add("", week));
    }
}

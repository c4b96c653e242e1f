package cotejo.workbooks.amm;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Generation;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.grid.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's sheet Carga Horaria: codes across, each column's MWh of the day under them, then MW by period. */
final class MeasuredLoad {
    private static final String TOTAL = "Total Generado";
    /** The most that a figure loses if it was rounded to two decimals. */
    private static final double ROUNDING = 0.005;

    private static final double DAY_TOLERANCE = (Interval.HOURS.size() + 1) * ROUNDING;
    /** More rows than minutes are no day's periods. */
    private static final int MOST_ROWS = Interval.MINUTES_PER_DAY;

    private static final Pattern TIME =
            Pattern.compile("(hora|periodo|intervalo|fecha).*|de|a|desde|hasta|inicio|fin|no?|mwh?");
    private static final Pattern SUMMARY =
            Pattern.compile("(total|subtotal|demanda|intercambio|importaci|exportaci).*|mexi|seri");

    private final GridPlace total;
    private final List<Integer> rows;
    private final Published published;

    /** One column: its MWh of the day, and its MW by period. NaN is a blank. */
    private record Series(GridPlace heading, double energy, List<Double> powers) {
        double energyIn(List<Interval> periods) {
            return IntStream.range(0, powers.size())
                    .filter(period -> !powers.get(period).isNaN())
                    .mapToDouble(
                            period -> powers.get(period) * periods.get(period).minutes() / 60)
                    .sum();
        }

        boolean agreesWith(List<Interval> periods) {
            return Math.abs(energyIn(periods) - energy) <= DAY_TOLERANCE;
        }

        boolean isBlank() {
            return powers.stream().allMatch(power -> power.isNaN());
        }

        double[] hours(List<Interval> periods) {
            return Interval.HOURS.stream()
                    .mapToDouble(hour -> within(periods, hour)
                            .mapToDouble(period ->
                                    powers.get(period) * (periods.get(period).minutesWithin(hour) / 60.0))
                            .sum())
                    .toArray();
        }
    }

    private MeasuredLoad(GridPlace total, List<Integer> rows, Published published) {
        this.total = total;
        this.rows = rows;
        this.published = published;
    }

    static Optional<GridPlace> totalIn(Grid grid) {
        return GridPlace.where(grid, label -> label.startsWith(Names.fold(TOTAL))).stream()
                .findFirst();
    }

    static void read(Grid grid, Published published) throws Refusal {
        GridPlace total = totalIn(grid).orElseThrow(() -> GridPlace.lacks(grid, TOTAL));
        List<GridPlace> headings = total.inColumn(0).rightwards().stream()
                .dropWhile(heading -> !heading.equals(total)
                        && (heading.column() == 0
                                || !heading.cell().isText()
                                || TIME.matcher(heading.folded()).matches()))
                .toList();
        int width = headings.get(0).column();
        List<Integer> rows = new ArrayList<>(PeriodReadings.rowsUnder(total.down(1), width));
        // A template may number more rows than the day used.
        while (!rows.isEmpty()
                && headings.stream()
                        .allMatch(heading ->
                                heading.inRow(rows.get(rows.size() - 1)).cell().isBlank())) {
            rows.remove(rows.size() - 1);
        }
        List<List<Interval>> readings = rows.size() > MOST_ROWS ? List.of() : PeriodReadings.of(grid, rows, width);
        if (readings.isEmpty()) {
            throw new Refusal(List.of(new GridPlace(grid, rows.isEmpty() ? total.row() + 2 : rows.get(0), 0)
                    .problem(Message.of("post.noPeriods").with("count", rows.size()))));
        }
        new MeasuredLoad(total, rows, published).read(headings, readings);
    }

    private void read(List<GridPlace> headings, List<List<Interval>> readings) throws Refusal {
        Series whole = series(total);
        List<Series> plants = new ArrayList<>();
        List<Series> imports = new ArrayList<>();
        List<Series> checked = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        Set<String> codes = new HashSet<>();
        for (GridPlace heading : headings) {
            boolean summary = SUMMARY.matcher(heading.folded()).matches();
            if (!summary
                    && (!heading.cell().isText()
                            || heading.text().contains(" ")
                            || TIME.matcher(heading.folded()).matches())) {
                unread.add(heading.text());
                continue;
            }
            Series series = series(heading);
            if (Double.isNaN(series.energy()) && (heading.equals(total) || (!summary && !series.isBlank()))) {
                throw new Refusal(List.of(
                        heading.down(1).problem(Message.of("post.noEnergy").with("column", heading.text()))));
            } else if (!summary && !codes.add(heading.text())) {
                throw new Refusal(List.of(
                        heading.problem(Message.of("read.repeatedColumn").with("column", heading.text()))));
            }
            if (!Double.isNaN(series.energy())) {
                checked.add(series);
            }
            if (!summary) {
                (heading.text().endsWith("-I") ? imports : plants).add(series);
            }
        }
        if (plants.stream().allMatch(Series::isBlank)) {
            throw new Refusal(List.of(total.problem(Message.of("post.noPlants"))));
        }
        List<Interval> periods = confirmed(readings, checked, plants);
        checkSum(whole, plants, imports);
        plants.forEach(plant -> add(plant, periods));
        imports.forEach(series -> unread.add(series.heading().text()));
        if (!unread.isEmpty()) {
            published.report().notice(total.problem(Message.of("post.notPlants").with("columns", unread)));
        }
        List<String> blanks = plants.stream()
                .flatMap(plant -> rows.stream().map(plant.heading()::inRow))
                .filter(spot -> spot.cell().isBlank())
                .map(spot -> spot.origin().address())
                .toList();
        if (!blanks.isEmpty()) {
            published
                    .report()
                    .notice(total.grid().problem(Message.of("post.blanks").with("cells", blanks)));
        }
    }

    private Series series(GridPlace heading) throws Refusal {
        List<Double> powers = new ArrayList<>();
        for (int row : rows) {
            powers.add(Published.measured(heading.inRow(row)));
        }
        return new Series(heading, Published.measured(heading.down(1)), powers);
    }

    /** The reading of the times under which every column adds up to its energy. */
    private List<Interval> confirmed(List<List<Interval>> readings, List<Series> checked, List<Series> plants)
            throws Refusal {
        Function<List<Interval>, List<Series>> failing = periods ->
                checked.stream().filter(series -> !series.agreesWith(periods)).toList();
        List<List<Interval>> agreeing = readings.stream()
                .filter(periods -> failing.apply(periods).isEmpty())
                .toList();
        if (agreeing.isEmpty()) {
            List<Interval> nearest = Collections.min(
                    readings,
                    Comparator.comparingInt(periods -> failing.apply(periods).size()));
            List<Series> wrong = failing.apply(nearest);
            Series first = wrong.get(0);
            throw new Refusal(List.of(first.heading()
                    .down(1)
                    .problem(Message.of("post.otherEnergy")
                            .with("column", first.heading().text())
                            .with("total", first.energy())
                            .with("sum", first.energyIn(nearest))
                            .with(
                                    "columns",
                                    wrong.stream()
                                            .map(series -> series.heading().text())
                                            .toList()))));
        }
        List<Interval> periods = agreeing.get(0);
        if (agreeing.stream()
                .anyMatch(
                        other -> plants.stream().anyMatch(plant -> differ(plant.hours(periods), plant.hours(other))))) {
            throw new Refusal(
                    List.of(new GridPlace(total.grid(), rows.get(0), 0).problem(Message.of("post.twoReadings"))));
        }
        return periods;
    }

    private static boolean differ(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .anyMatch(hour -> Double.isNaN(one[hour]) != Double.isNaN(other[hour])
                        || Math.abs(one[hour] - other[hour]) > 1e-9);
    }

    /** Whether the total counts the import offers that have a column is not known, so it may, in every period or in none. */
    private void checkSum(Series whole, List<Series> plants, List<Series> imports) throws Refusal {
        OptionalInt wrong = firstUnequal(whole, plants);
        if (wrong.isPresent()
                && firstUnequal(
                                whole,
                                Stream.concat(plants.stream(), imports.stream()).toList())
                        .isPresent()) {
            int period = wrong.getAsInt();
            throw new Refusal(List.of(total.inRow(rows.get(period))
                    .problem(Message.of("post.otherTotal")
                            .with("sum", powersIn(period, plants).sum())
                            .with("total", whole.powers().get(period)))));
        }
    }

    private OptionalInt firstUnequal(Series whole, List<Series> parts) {
        return IntStream.range(0, rows.size())
                .filter(period -> whole.powers().get(period).isNaN()
                        || Math.abs(powersIn(period, parts).sum()
                                        - whole.powers().get(period))
                                > (powersIn(period, parts).count() + 1) * ROUNDING)
                .findFirst();
    }

    private static DoubleStream powersIn(int period, List<Series> parts) {
        return parts.stream()
                .mapToDouble(series -> series.powers().get(period))
                .filter(power -> !Double.isNaN(power) && power != 0);
    }

    private void add(Series plant, List<Interval> periods) {
        GridPlace heading = plant.heading();
        Origin[] origins = Interval.HOURS.stream()
                .map(hour -> {
                    int[] within = within(periods, hour).toArray();
                    return Origin.InCell.spanning(
                            heading.inRow(rows.get(within[0])).origin(),
                            heading.inRow(rows.get(within[within.length - 1])).origin());
                })
                .toArray(Origin[]::new);
        published.add(published
                .row(Generation.SHEET, heading)
                .set(Generation.ENERGY, Profile.of(Interval.HOURS, plant.hours(periods), origins), origins[0]));
    }

    private static IntStream within(List<Interval> periods, Interval hour) {
        return IntStream.range(0, periods.size())
                .filter(period -> periods.get(period).minutesWithin(hour) > 0);
    }
}

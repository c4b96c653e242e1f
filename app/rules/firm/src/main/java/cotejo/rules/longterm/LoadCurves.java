package cotejo.rules.longterm;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Bands;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The load blocks of each stage: the first year's as given, and the second's grown as the first grew (NCC-2 2.2.1 a). */
public final class LoadCurves {
    private static final Term ENERGY = new Term("column.demanda_mwh", Measure.MWH);
    private static final Term GROWTH = new Term("term.demandGrowth", Measure.RATIO);
    private static final FindingKind COARSE =
            FindingKind.note("bloques_fuera_de_norma", Severity.MEDIUM, "largo_plazo");
    private static final int LEAST_BLOCKS = 5;

    private final Span.SeasonalYear year;
    private final Map<Integer, List<Row>> byWeek;
    private final Quantity growth;

    LoadCurves(Market market, Span.SeasonalYear year) {
        this.year = year;
        this.byWeek = weeksOf(market, year.year());
        Map<Integer, List<Row>> before = weeksOf(market, year.year() - 1);
        this.growth = (before.size() == Stage.IN_A_YEAR
                        ? total(byWeek, year).over(total(before, year.shifted(-1)))
                        : Figure.of(1)
                                .plus(market.settings()
                                        .figure(Parameter.DEMAND_GROWTH, year.first())
                                        .over(100)))
                .as(GROWTH, Rule.EFFICIENT_STUDY.clause());
    }

    /** Whether the case means to simulate the year. */
    boolean isGiven() {
        return !byWeek.isEmpty();
    }

    public Quantity energy(Stage stage) {
        Quantity given = Figure.sum(rows(stage), LoadCurves::energy).named(ENERGY, stage.week());
        return stage.isInFirstYear()
                ? given
                : given.times(growth).times(stretch(stage)).as(ENERGY, Rule.EFFICIENT_STUDY.clause(), stage.number());
    }

    /** With no wind or sun. */
    List<Run.Block> blocks(Stage stage) {
        return rows(stage).stream()
                .map(row -> new Run.Block(
                        row.get(LoadBlocks.HOURS) * stretch(stage),
                        row.get(Bands.BAND),
                        row.get(LoadBlocks.POWER) * (stage.isInFirstYear() ? 1 : growth.value()),
                        0))
                .toList();
    }

    void require(MissingInputs lacks) {
        lacks.known(LoadBlocks.SHEET, growth);
        for (Stage stage : Stage.of(year).subList(0, Stage.IN_A_YEAR)) {
            if (Math.abs(hours(stage) - 24 * stage.days()) > 0.01) {
                lacks.add(
                        LoadBlocks.SHEET,
                        rows(stage).stream()
                                .findFirst()
                                .flatMap(row -> row.origin(LoadBlocks.HOURS))
                                .orElse(null),
                        Message.of("gap.blockHours")
                                .with("week", stage.week())
                                .with("year", year)
                                .with("given", hours(stage))
                                .with("hours", 24 * stage.days()));
            }
        }
    }

    void check(Findings findings) {
        byWeek.forEach((week, rows) -> {
            boolean falling = IntStream.range(1, rows.size())
                    .allMatch(index -> rows.get(index).get(LoadBlocks.POWER)
                            <= rows.get(index - 1).get(LoadBlocks.POWER));
            if (rows.size() < LEAST_BLOCKS || rows.get(0).get(LoadBlocks.HOURS) != 1 || !falling) {
                findings.add(COARSE.about(LoadBlocks.SHEET, Rule.LOAD_BLOCKS.clause())
                        .with("week", week)
                        .at(rows.get(0).figure(LoadBlocks.HOURS)));
            }
        });
    }

    /** Other than 1 only where a leap day makes the two years' last weeks differ. */
    private double stretch(Stage stage) {
        return stage.isInFirstYear() ? 1 : 24 * stage.days() / hours(stage);
    }

    private double hours(Stage stage) {
        return rows(stage).stream()
                .mapToDouble(row -> row.get(LoadBlocks.HOURS))
                .sum();
    }

    private List<Row> rows(Stage stage) {
        return byWeek.getOrDefault(stage.week(), List.of());
    }

    private static Quantity energy(Row block) {
        return block.figure(LoadBlocks.POWER)
                .times(block.figure(LoadBlocks.HOURS))
                .named(ENERGY, block);
    }

    private static Quantity total(Map<Integer, List<Row>> weeks, Span year) {
        return Figure.sum(weeks.values().stream().flatMap(List::stream).toList(), LoadCurves::energy)
                .named(ENERGY, year);
    }

    private static Map<Integer, List<Row>> weeksOf(Market market, int year) {
        return market.snapshot().rows(LoadBlocks.SHEET).stream()
                .filter(row -> row.get(Common.YEAR) == year)
                .collect(groupingBy(row -> row.get(RiverFlows.WEEK), TreeMap::new, Collectors.toList()));
    }
}

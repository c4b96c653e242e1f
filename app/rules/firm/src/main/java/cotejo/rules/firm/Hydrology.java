package cotejo.rules.firm;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Units;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The hydro production of one stage, by series and plant. A combination that the sheet lacks is a gap. */
final class Hydrology {
    private static final Term TOTAL = new Term("term.totalProduction", Measure.MWH);
    private static final Term MEAN = new Term("term.meanProduction", Measure.MWH);

    /** Series are usually numbered, so "2" goes before "10". */
    private static final Comparator<String> SERIES_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final String stage;
    private final List<String> series;
    private final List<UnitCode> plants;
    private final BiFunction<String, UnitCode, Quantity> production;
    private final @Nullable IntFunction<Quantity> simulatedTotal;
    private final Map<String, Quantity> totals = new ConcurrentHashMap<>();

    private Hydrology(
            String stage,
            List<String> series,
            List<UnitCode> plants,
            BiFunction<String, UnitCode, Quantity> production,
            @Nullable IntFunction<Quantity> simulatedTotal) {
        this.stage = stage;
        this.series = series;
        this.plants = plants;
        this.production = production;
        this.simulatedTotal = simulatedTotal;
    }

    /** {@code production} gives a plant's, or the system's, by the number of the series. */
    static Hydrology simulated(
            String stage, Simulation simulation, Function<String, IntFunction<Quantity>> production) {
        Map<String, IntFunction<Quantity>> byUnit = new ConcurrentHashMap<>();
        return new Hydrology(
                stage,
                simulation.decisiveSeries(),
                simulation.hydroUnits(),
                (name, unit) -> byUnit.computeIfAbsent(unit.text(), production)
                        .apply(simulation.series().indexOf(name)),
                production.apply(Simulation.SYSTEM));
    }

    /** Every stage of the year is held to all of the year's series, and each series to all of its stage's plants. */
    static Map<String, Hydrology> of(List<String> stages, Map<String, List<Row>> production) {
        Function<String, List<Row>> rowsOf = stage -> production.getOrDefault(stage, List.of());
        List<Row> ofYear =
                stages.stream().flatMap(stage -> rowsOf.apply(stage).stream()).toList();
        List<String> series = ofYear.stream()
                .map(row -> row.get(HydroProduction.SERIES))
                .distinct()
                .sorted(SERIES_ORDER)
                .toList();
        List<UnitCode> plants = ofYear.stream()
                .map(row -> row.get(Units.UNIT))
                .distinct()
                .sorted()
                .toList();
        return stages.stream()
                .collect(toMap(
                        stage -> stage,
                        stage -> new Hydrology(stage, series, plants, given(stage, rowsOf.apply(stage)), null)));
    }

    boolean isSimulated() {
        return simulatedTotal != null;
    }

    List<String> series() {
        return series;
    }

    boolean covers(UnitCode plant) {
        return plants.contains(plant);
    }

    Quantity production(String name, UnitCode plant) {
        return production.apply(name, plant);
    }

    private static BiFunction<String, UnitCode, Quantity> given(String stage, List<Row> ofStage) {
        Map<List<?>, Row> rows = ofStage.stream()
                .collect(toMap(row -> List.of(row.get(HydroProduction.SERIES), row.get(Units.UNIT)), row -> row));
        return (name, plant) -> Optional.ofNullable(rows.get(List.of(name, plant)))
                .map(row -> row.figure(HydroProduction.ENERGY))
                .orElseGet(() -> Quantity.missing(
                        HydroProduction.ENERGY.term(),
                        List.of(name, stage, plant),
                        Message.of("gap.production")
                                .with("series", name)
                                .with("stage", stage)
                                .with("unit", plant)));
    }

    Quantity total(String name) {
        return simulatedTotal != null
                ? simulatedTotal.apply(series.indexOf(name))
                : totals.computeIfAbsent(
                        name,
                        absent -> Figure.sum(plants, plant -> production(name, plant))
                                .named(TOTAL, name, stage));
    }

    Quantity meanTotal() {
        return series.isEmpty()
                ? Quantity.missing(MEAN, List.of(stage), Message.of("gap.noProduction"))
                : Figure.sum(series, this::total).over(series.size()).named(MEAN, stage);
    }
}

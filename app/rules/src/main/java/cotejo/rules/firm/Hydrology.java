package cotejo.rules.firm;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.HydroProduction;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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
    private final Map<List<?>, Row> rows;

    private Hydrology(String stage, List<String> series, List<UnitCode> plants, List<Row> production) {
        this.stage = stage;
        this.series = series;
        this.plants = plants;
        this.rows = production.stream()
                .collect(toMap(row -> List.of(row.get(HydroProduction.SERIES), row.get(Units.UNIT)), row -> row));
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
                .collect(toMap(stage -> stage, stage -> new Hydrology(stage, series, plants, rowsOf.apply(stage))));
    }

    List<String> series() {
        return series;
    }

    boolean covers(UnitCode plant) {
        return plants.contains(plant);
    }

    Quantity production(String name, UnitCode plant) {
        Row row = rows.get(List.of(name, plant));
        return row != null
                ? row.figure(HydroProduction.ENERGY)
                : Quantity.missing(
                        HydroProduction.ENERGY.term(),
                        List.of(name, stage, plant),
                        Message.of("gap.production")
                                .with("series", name)
                                .with("stage", stage)
                                .with("unit", plant));
    }

    Quantity total(String name) {
        return Figure.sum(plants, plant -> production(name, plant)).named(TOTAL, name, stage);
    }

    Quantity meanTotal() {
        return series.isEmpty()
                ? Quantity.missing(MEAN, List.of(stage), Message.of("gap.noProduction"))
                : Figure.sum(series, this::total).over(series.size()).named(MEAN, stage);
    }
}

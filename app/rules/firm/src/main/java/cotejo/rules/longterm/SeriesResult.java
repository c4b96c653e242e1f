package cotejo.rules.longterm;

import cotejo.rules.explain.Measure;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.stream.IntStream;

/** What one hydro unit produced in one stage under one series. There are too many to go into every export. */
public record SeriesResult(PlantResult plant, Sample sample, int index) {
    public static final ResultTable<SeriesResult> TABLE = ResultTable.<SeriesResult>named("largo_plazo_series")
            .key(Field.text("serie", each -> each.plant().simulation().series().get(each.index())))
            .key(Field.integer("etapa", each -> each.plant().stage().number()))
            .key(Field.text("unidad", each -> each.plant().unit()))
            .with(Field.figure("mwh", Measure.MWH, each -> each.sample().figure(each.index())));

    public static List<SeriesResult> of(LongTerm year) {
        return PlantResult.ofAll(year).stream()
                .flatMap(plant -> {
                    Sample sample = plant.production();
                    return IntStream.range(0, sample.size()).mapToObj(index -> new SeriesResult(plant, sample, index));
                })
                .toList();
    }
}

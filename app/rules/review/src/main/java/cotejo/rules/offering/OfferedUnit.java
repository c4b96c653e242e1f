package cotejo.rules.offering;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One unit's or group's offers over the days of a curve, the plant's own or a rival's. */
public record OfferedUnit(
        UnitCode plant,
        UnitCode unit,
        int days,
        Quantity lowest,
        Quantity mean,
        Quantity highest,
        Quantity range,
        Quantity margin) {
    public static final ResultTable<OfferedUnit> TABLE = ResultTable.<OfferedUnit>named(
                    "oferta_unidades", RroOffers.SHEET, RroAssignments.SHEET)
            .key(Field.text("central", OfferedUnit::plant))
            .key(Field.text("unidad", OfferedUnit::unit))
            .with(Field.integer("dias", OfferedUnit::days))
            .with(Field.figure("precio_menor", Measure.USD_PER_MW_HOUR, OfferedUnit::lowest))
            .with(Field.figure("precio_medio", Measure.USD_PER_MW_HOUR, OfferedUnit::mean))
            .with(Field.figure("precio_mayor", Measure.USD_PER_MW_HOUR, OfferedUnit::highest))
            .with(Field.figure("rango_rro_mw", Measure.MW, OfferedUnit::range))
            .with(Field.figure("margen_total", Measure.MW_HOURS, OfferedUnit::margin)
                    .summed());

    private static final Term MEAN = new Term("column.precio_medio", Measure.USD_PER_MW_HOUR);
    private static final Term MARGIN = new Term("column.margen_total", Measure.MW_HOURS);

    /** The range is that of its last day. */
    static List<OfferedUnit> of(List<OfferDay> days) {
        Map<UnitCode, List<Block>> held = days.stream()
                .flatMap(day -> day.held().stream())
                .collect(Collectors.groupingBy(block -> block.offerer().code()));
        return days.stream()
                .flatMap(day -> day.offerers().stream())
                .collect(Collectors.groupingBy(Offerer::code, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(offers -> {
                    Offerer last = offers.get(offers.size() - 1);
                    List<Quantity> prices = offers.stream()
                            .<Quantity>map(each -> each.offer().price())
                            .sorted(Comparator.comparingDouble(Quantity::value))
                            .toList();
                    return new OfferedUnit(
                            last.plant(),
                            last.code(),
                            prices.size(),
                            prices.get(0),
                            Figure.sum(prices).over(prices.size()).named(MEAN, last.code()),
                            prices.get(prices.size() - 1),
                            last.range(),
                            Figure.sum(held.getOrDefault(last.code(), List.of()), Block::margin)
                                    .named(MARGIN, last.code()));
                })
                .toList();
    }
}

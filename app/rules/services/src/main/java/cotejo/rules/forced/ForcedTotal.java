package cotejo.rules.forced;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One unit's forced generation for one cause over the period. */
public record ForcedTotal(ForcedCause cause, UnitCode unit, int hours, Total energy, Total overcost) {
    public static final ResultTable<ForcedTotal> TABLE = ResultTable.<ForcedTotal>named(
                    "forzada_por_causa", ForcedHour.TABLE.needs().toArray(Sheet[]::new))
            .key(Field.choice("causa", ForcedCause.class, ForcedTotal::cause))
            .key(Field.text("unidad", ForcedTotal::unit))
            .with(Field.integer("horas", ForcedTotal::hours))
            .with(Field.figure(
                            "sobrecosto_usd",
                            Measure.USD,
                            (ForcedTotal each) -> each.overcost().figure())
                    .summed())
            .with(Field.figure(
                            "energia_mwh",
                            Measure.MWH,
                            (ForcedTotal each) -> each.energy().figure())
                    .summed())
            .with(Field.choice("estado", each -> each.overcost().completeness()))
            .with(Field.support(each -> each.overcost().figure()))
            .with(Field.coverage(each -> each.overcost().figure()));

    public static final Term ENERGY = new Term("term.forcedEnergy", Measure.MWH);
    public static final Term OVERCOST = new Term("column.sobrecosto_usd", Measure.USD);

    /** Taking the period's days to be those that have forced hours. */
    public static List<ForcedTotal> of(List<ForcedHour> hours, Span span) {
        return of(
                hours,
                span,
                Coverage.of(
                        span.days(),
                        hours.stream().map(each -> each.hour().day()).collect(toSet())::contains));
    }

    public static List<ForcedTotal> of(List<ForcedHour> hours, Span span, Coverage days) {
        List<ForcedTotal> totals = new ArrayList<>();
        hours.stream()
                .collect(groupingBy(
                        ForcedHour::cause,
                        TreeMap::new,
                        groupingBy(each -> each.unit().code(), TreeMap::new, Collectors.toList())))
                .forEach((cause, byUnit) -> byUnit.forEach((unit, own) -> totals.add(new ForcedTotal(
                        cause,
                        unit,
                        own.size(),
                        Total.of(own, ForcedHour::energy, ENERGY, unit, cause, span)
                                .covering(days),
                        Total.of(own, ForcedHour::overcost, OVERCOST, unit, cause, span)
                                .covering(days)))));
        return totals;
    }
}

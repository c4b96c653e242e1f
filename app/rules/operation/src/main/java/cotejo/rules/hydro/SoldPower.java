package cotejo.rules.hydro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.SpinningPower;
import cotejo.rules.inputs.Units;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** NCC-1 A1.2.7: what a plant offers in an hour, and how much of it reaches the market. */
public record SoldPower(Row row, String region, Quantity offered, Quantity excess, Quantity sold) {
    private static final Clause CLAUSE = Rule.POWER_SOLD.clause();
    private static final Term EXCESS = new Term("column.exceso_regional_mw", Measure.MW);

    public static final ResultTable<SoldPower> TABLE = ResultTable.<SoldPower>named(
                    "hidro_potencia_vendida", SpinningPower.SHEET, Regions.SHEET)
            .byHour(each -> Common.hourOf(each.row()))
            .key(Field.text("unidad", each -> each.row().get(Units.UNIT)))
            .with(Field.figure("vendida_mw", Measure.MW, SoldPower::sold))
            .with(Field.figure("ofertada_mw", Measure.MW, SoldPower::offered))
            .with(Field.figure("exceso_regional_mw", Measure.MW, SoldPower::excess))
            .with(Field.text("region", SoldPower::region));

    private static final FindingKind OVER_LIMIT = new FindingKind("region_sobre_limite", Severity.MEDIUM, TABLE.name());

    public static Outcome<SoldPower> compute(Scene scene) {
        GridRegions grid = new GridRegions(scene);
        Findings findings = new Findings();
        List<SoldPower> all = new ArrayList<>();
        Days.byHour(scene.rows(SpinningPower.SHEET))
                .forEach((hour, rows) -> rows.stream()
                        .collect(groupingBy(
                                row -> grid.regionOf(
                                        new Tested(scene.market(), row.get(Units.UNIT), hour.day()).kind(), hour.day()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((region, plants) -> {
                            String name =
                                    region.map(row -> row.get(Regions.NAME)).orElse("");
                            Quantity excess = region.flatMap(row -> grid.operable(row, hour))
                                    .map(operable -> Figure.sum(plants, SoldPower::offered)
                                            .minus(operable)
                                            .notNegative())
                                    .orElse(Figure.of(0))
                                    .as(EXCESS, CLAUSE, name, hour);
                            Quantity spare = Figure.sum(plants, row -> row.figure(SpinningPower.SPARE))
                                    .named(SpinningPower.SPARE.term(), name, hour);
                            if (excess.exceeds(spare)) {
                                findings.add(OVER_LIMIT
                                        .about(name, CLAUSE)
                                        .on(hour.day())
                                        .with("hour", hour.hour())
                                        .with(
                                                "power",
                                                Numerals.fixed(
                                                        excess.minus(spare).value(), 1))
                                        .at(excess));
                            }
                            Figure kept = spare.exceeds(0)
                                    ? Figure.of(1).minus(excess.over(spare)).notNegative()
                                    : Figure.of(0);
                            plants.forEach(row -> all.add(new SoldPower(
                                    row,
                                    name,
                                    offered(row),
                                    excess,
                                    row.figure(SpinningPower.GENERATED)
                                            .plus(row.figure(SpinningPower.REGULATING))
                                            .plus(row.figure(SpinningPower.SPARE)
                                                    .times(kept))
                                            .as(new Term("column.vendida_mw", Measure.MW), CLAUSE, row))));
                        }));
        return findings.beside(all);
    }

    private static Quantity offered(Row row) {
        return row.figure(SpinningPower.GENERATED)
                .plus(row.figure(SpinningPower.REGULATING))
                .plus(row.figure(SpinningPower.SPARE))
                .as(new Term("column.ofertada_mw", Measure.MW), CLAUSE, row);
    }
}

package cotejo.rules.hydro;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decimals;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.PeakShaving;
import cotejo.rules.inputs.Regions;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.testing.Tested;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** NCC-1 A1.2.6: a hydro plant's place in filling a day's peak, once every plant's base power is placed. */
public record PeakOrder(Row row, String region, Quantity nodeFactor, Quantity loadFactor, Decision place) {
    public static final ResultTable<PeakOrder> TABLE = ResultTable.<PeakOrder>named(
                    "hidro_empuntado", PeakShaving.SHEET)
            .key(Field.date("fecha", each -> each.row().get(Common.DAY)))
            .key(Field.text("unidad", each -> each.row().get(Units.UNIT)))
            .with(Field.integer("posicion", (PeakOrder each) ->
                            (Integer) each.place().value())
                    .explainedBy(PeakOrder::place))
            .with(Field.integer(
                    "orden", each -> each.row().find(PeakShaving.PLACE).orElse(null)))
            .with(Field.text("region", PeakOrder::region))
            .with(Field.figure("factor_nodo", Measure.RATIO, PeakOrder::nodeFactor))
            .with(Field.figure("factor_carga", Measure.RATIO, PeakOrder::loadFactor))
            .with(Field.figure("base_mw", Measure.MW, each -> each.row().figure(PeakShaving.BASE)));

    private static final FindingKind OTHER_ORDER = new FindingKind("empuntado_distinto", Severity.MEDIUM, TABLE.name());
    private static final FindingKind TOO_MUCH = new FindingKind("punta_no_cabe", Severity.MEDIUM, TABLE.name());

    private record Offer(Row row, String region, Quantity nodeFactor, Quantity loadFactor) {}

    public static Outcome<PeakOrder> compute(Scene scene) {
        Findings findings = new Findings();
        List<PeakOrder> all = new ArrayList<>();
        scene.rows(PeakShaving.SHEET).stream()
                .collect(groupingBy(row -> row.get(Common.DAY), TreeMap::new, Collectors.toList()))
                .forEach((day, rows) -> {
                    List<Offer> ranked = rows.stream()
                            .map(row -> offer(scene, row, day))
                            .sorted(Comparator.comparing((Offer each) -> !each.row.get(PeakShaving.PEAKS))
                                    .thenComparingDouble(each -> -Decimals.orderKey(each.nodeFactor.value()))
                                    .thenComparing(Offer::region)
                                    .thenComparingDouble(each -> Decimals.orderKey(each.loadFactor.value())))
                            .toList();
                    for (Offer each : ranked) {
                        int place = ranked.indexOf(each) + 1;
                        UnitCode unit = each.row.get(Units.UNIT);
                        all.add(new PeakOrder(
                                each.row,
                                each.region,
                                each.nodeFactor,
                                each.loadFactor,
                                Rule.PEAK_SHAVING.decides(
                                        Term.of("column.posicion"),
                                        List.of(unit, day),
                                        place,
                                        Message.of("why.peakOrder"),
                                        each.row.fact(PeakShaving.PEAKS),
                                        each.nodeFactor,
                                        each.loadFactor)));
                        each.row
                                .find(PeakShaving.PLACE)
                                .filter(given -> given != place)
                                .ifPresent(given -> findings.add(OTHER_ORDER
                                        .about(unit, Rule.PEAK_SHAVING.clause())
                                        .on(day)
                                        .with("given", given)
                                        .with("place", place)
                                        .at(each.row.fact(PeakShaving.PLACE))));
                        if (each.row
                                .figure(PeakShaving.ENERGY)
                                .exceeds(24 * (each.row.get(PeakShaving.POWER) - each.row.get(PeakShaving.BASE)))) {
                            findings.add(TOO_MUCH.about(unit, Rule.PEAK_SHAVING.clause())
                                    .on(day)
                                    .at(each.loadFactor));
                        }
                    }
                });
        return findings.beside(all);
    }

    /** A plant in no region, or in one with no node factor, stands alone with its own. */
    private static Offer offer(Scene scene, Row row, LocalDate day) {
        Unit unit = new Tested(scene.market(), row.get(Units.UNIT), day).kind();
        Optional<Row> region = new GridRegions(scene)
                .regionOf(unit, day)
                .filter(each -> each.find(Regions.NODE_FACTOR).isPresent());
        return new Offer(
                row,
                region.map(each -> each.get(Regions.NAME)).orElse(""),
                region.map(each -> each.figure(Regions.NODE_FACTOR))
                        .orElseGet(() -> scene.prices().lossFactor(unit, day, Band.PEAK)),
                row.figure(PeakShaving.ENERGY)
                        .over(row.figure(PeakShaving.POWER)
                                .minus(row.figure(PeakShaving.BASE))
                                .times(24))
                        .as(new Term("column.factor_carga", Measure.RATIO), Rule.PEAK_SHAVING.clause(), row));
    }
}

package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.hydro.GridEvent;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.ExportCuts;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.inputs.Rationing;
import cotejo.rules.inputs.Redispatches;
import cotejo.rules.inputs.TradedEnergy;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.MarketHour;
import cotejo.rules.realtime.PostDispatch;
import cotejo.rules.realtime.Scene;
import cotejo.rules.realtime.Trigger;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Numerals;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** NCC-1 1.5.3 and 1.5.4: what the operator owes the regional market when the day goes wrong. */
record RegionalEvents(Scene scene, Findings findings) {
    private static final Clause CLAUSE = Rule.REGIONAL_EVENTS.clause();
    private static final FindingKind UNEVEN =
            new FindingKind("recorte_exportacion_desigual", Severity.MEDIUM, ExportCut.TABLE.name());
    private static final FindingKind SHORT_NOTICE =
            new FindingKind("redespacho_mer_sin_antelacion", Severity.MEDIUM, Trigger.TABLE.name());
    private static final FindingKind NOT_REQUESTED =
            new FindingKind("redespacho_mer_no_pedido", Severity.MEDIUM, GridEvent.TABLE.name());
    private static final FindingKind EXPORTED_IN_SHORTAGE =
            new FindingKind("exportacion_con_racionamiento", Severity.HIGH, PostDispatch.DAILY.name());
    private static final int HOURS = 3;

    List<ExportCut> cuts() {
        List<ExportCut> cuts = new ArrayList<>();
        Days.byHour(scene.rows(ExportCuts.SHEET)).forEach((hour, rows) -> {
            Quantity cut = Figure.sum(rows, row -> row.figure(ExportCuts.CUT)).named(ExportCuts.CUT.term(), hour);
            Quantity exporting =
                    Figure.sum(rows, row -> row.figure(ExportCuts.EXPORTING)).named(ExportCuts.EXPORTING.term(), hour);
            for (Row row : rows) {
                Quantity due = cut.times(row.figure(ExportCuts.EXPORTING))
                        .over(exporting)
                        .as(new Term("column.proporcional_mw", Measure.MW), CLAUSE, row);
                cuts.add(new ExportCut(row, due));
                if (due.minus(row.figure(ExportCuts.CUT)).magnitude().exceeds(scene.tolerance(hour.day()))) {
                    findings.add(UNEVEN.about(row.get(Units.UNIT), CLAUSE)
                            .on(hour.day())
                            .with("hour", hour.hour())
                            .with("cut", row.get(ExportCuts.CUT))
                            .with("due", Numerals.fixed(due.value(), 2))
                            .at(row.figure(ExportCuts.CUT)));
                }
            }
        });
        return cuts;
    }

    void check() {
        Snapshot snapshot = scene.market().snapshot();
        List<Row> regional = snapshot.rows(Redispatches.SHEET).stream()
                .filter(row -> row.get(GridRestrictions.REGIONAL))
                .toList();
        regional.stream()
                .filter(row -> scene.span().contains(row.get(Common.START).toLocalDate())
                        && row.find(Redispatches.REQUESTED)
                                .filter(time -> time.plusHours(HOURS).isAfter(row.get(Common.START)))
                                .isPresent())
                .forEach(row -> findings.add(SHORT_NOTICE
                        .about(Redispatches.SHEET, CLAUSE)
                        .on(row.get(Common.START).toLocalDate())
                        .with("time", row.get(Common.START))
                        .at(row.fact(Redispatches.REQUESTED))));
        for (GridEvent event : GridEvent.of(scene)) {
            LocalDateTime start = event.row().get(Common.START);
            if (event.row().get(GridRestrictions.REGIONAL)
                    && event.row().get(GridRestrictions.FORCED)
                    && event.hours().exceeds(HOURS)
                    && regional.stream()
                            .map(row -> row.find(Redispatches.REQUESTED).orElse(row.get(Common.START)))
                            .noneMatch(time -> !time.isBefore(start)
                                    && time.isBefore(event.row().get(Common.FIRM_END)))) {
                findings.add(NOT_REQUESTED
                        .about(event.row().get(GridRestrictions.REGION), CLAUSE)
                        .on(start.toLocalDate())
                        .with("time", start)
                        .at(event.hours()));
            }
        }
        for (Row shed : scene.rows(Rationing.SHEET)) {
            MarketHour hour = Common.hourOf(shed);
            Figure exported = Figure.sum(List.copyOf(
                    TradedEnergy.in(snapshot, TradedEnergy.EXPORTS, hour).values()));
            if (shed.get(Rationing.ENERGY) > 0 && exported.exceeds(0)) {
                findings.add(EXPORTED_IN_SHORTAGE
                        .about(Rationing.SHEET, CLAUSE)
                        .on(hour.day())
                        .with("hour", hour.hour())
                        .with("energy", exported.value())
                        .at(shed.figure(Rationing.ENERGY)));
            }
        }
    }
}

package cotejo.rules.hydro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.GridRestrictions;
import cotejo.rules.realtime.Scene;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.Duration;
import java.util.List;

/** NCC-1 A1.2.8: a transmission restriction, by its length. */
public record GridEvent(Row row) {
    public static final ResultTable<GridEvent> TABLE = ResultTable.<GridEvent>named(
                    "restricciones", GridRestrictions.SHEET)
            .key(Field.text("region", each -> each.row().get(GridRestrictions.REGION)))
            .key(Field.label(
                    "inicio", ValueType.Kind.DATE_TIME, each -> each.row().get(Common.START)))
            .with(Field.choice("clase", RestrictionClass.class, (GridEvent each) ->
                            (RestrictionClass) each.kind().value())
                    .explainedBy(GridEvent::kind))
            .with(Field.figure("horas", Measure.HOURS, GridEvent::hours))
            .with(Field.figure(
                    "salida_maxima_mw", Measure.MW, each -> each.row().figure(GridRestrictions.LIMIT)));

    private static final int TRANSIENT_HOURS = 12;

    public static List<GridEvent> of(Scene scene) {
        return scene.market().snapshot().rows(GridRestrictions.SHEET).stream()
                .filter(row -> scene.span().contains(row.get(Common.START).toLocalDate()))
                .map(GridEvent::new)
                .toList();
    }

    public Quantity hours() {
        return Figure.of((double) Duration.between(row.get(Common.START), row.get(Common.FIRM_END))
                        .toSeconds())
                .over(3600)
                .named(new Term("column.horas", Measure.HOURS), row)
                .because(Message.of("why.endLessStart"), row.fact(Common.START), row.fact(Common.FIRM_END));
    }

    private Decision kind() {
        return Rule.RENEWABLE_CEILING.decides(
                Term.of("column.clase"),
                List.of(row),
                !row.get(GridRestrictions.FORCED)
                        ? RestrictionClass.PLANNED
                        : hours().isBelow(TRANSIENT_HOURS) ? RestrictionClass.TRANSIENT : RestrictionClass.PROLONGED,
                Message.of("why.twelveHours"),
                row.fact(GridRestrictions.FORCED),
                hours());
    }
}

package cotejo.rules.agc;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.AgcTelemetry;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * A stretch in which a unit did not follow its set-point.
 *
 * @param start when the AGC would have suspended it, disabled it or given it up for lost
 * @param samples the telemetry from where it began to stray to where it came back
 */
public record AgcEvent(
        UnitCode unit,
        LocalDateTime start,
        LocalDateTime end,
        AgcOutcome outcome,
        Decision verdict,
        Quantity worstError,
        Quantity limit,
        boolean atFault,
        boolean recorded,
        List<Row> samples) {
    public static final ResultTable<AgcEvent> TABLE = span("agc_eventos")
            .with(Field.choice("resultado", AgcOutcome.class, AgcEvent::outcome).explainedBy(AgcEvent::verdict))
            .with(Field.figure("error_mw", Measure.MW, AgcEvent::worstError))
            .with(Field.figure("luce_mw", Measure.MW, AgcEvent::limit))
            .with(Field.label("imputable", ValueType.Kind.FLAG, AgcEvent::atFault))
            .with(Field.label("registrada", ValueType.Kind.FLAG, AgcEvent::recorded));

    /** In the columns of {@code FallasRRO}, so that it can be imported as that sheet. */
    public static final ResultTable<AgcEvent> PROPOSALS = span("fallas_propuestas")
            .with(Field.label("imputable", ValueType.Kind.FLAG, AgcEvent::atFault)
                    .explainedBy(AgcEvent::verdict));

    private static ResultTable<AgcEvent> span(String name) {
        return ResultTable.<AgcEvent>named(name, AgcTelemetry.SHEET)
                .key(Field.text("unidad", AgcEvent::unit))
                .key(Field.label("inicio", ValueType.Kind.DATE_TIME, AgcEvent::start))
                .with(Field.label("fin", ValueType.Kind.DATE_TIME, AgcEvent::end));
    }

    /** A suspension from which the unit came back by itself is no failure. */
    public boolean isProposed() {
        return outcome != AgcOutcome.SUSPENDED && !recorded;
    }

    /** The row of {@code FallasRRO} that would record it, as a user would type it. */
    public Map<Column<?>, String> asFailure() {
        return Map.of(
                Units.UNIT,
                unit.text(),
                Common.START,
                start.toString(),
                Common.END,
                end.toString(),
                RroFailures.AT_FAULT,
                ValueType.plain(atFault));
    }
}

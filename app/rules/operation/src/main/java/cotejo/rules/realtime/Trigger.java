package cotejo.rules.realtime;

import cotejo.rules.explain.Decision;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.SystemForecast;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** A condition under which the operator might have redispatched an hour. {@code redispatched} holds whether it did. */
public record Trigger(MarketHour hour, TriggerCause cause, Decision grounds, Decision redispatched) {
    public static final ResultTable<Trigger> TABLE = ResultTable.<Trigger>named(
                    "redespacho_causas", SystemForecast.SHEET, PreDispatch.SHEET, Generation.SHEET)
            .byHour(Trigger::hour)
            .key(Field.choice("causa", TriggerCause.class, Trigger::cause))
            .with(Field.label(
                            "redespachada",
                            ValueType.Kind.FLAG,
                            (Trigger each) -> each.redispatched().value())
                    .explainedBy(Trigger::redispatched))
            .with(Field.text("detalle", (Trigger each) -> each.grounds().reason())
                    .explainedBy(Trigger::grounds));
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.OrderReply;
import cotejo.rules.market.OrderType;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** The operator's orders to units, and how each was met. */
public final class DispatchOrders {
    public static final Column<LocalDateTime> ISSUED = Column.of("emitida", ValueType.DATE_TIME);
    public static final Column<OrderType> TYPE = Column.of("tipo", ValueType.choice(OrderType.class));
    public static final Column<LocalDateTime> DUE =
            Column.of("requerida", ValueType.DATE_TIME).optional().labelled("term.dueTime");
    public static final Column<Double> POWER =
            Column.number("mw", Measure.MW, Limits.NOT_NEGATIVE).optional().labelled("term.orderedPower");
    public static final Column<OrderReply> REPLY =
            Column.of("respuesta", ValueType.choice(OrderReply.class)).byDefault(OrderReply.ACCEPTED);
    public static final Column<LocalDateTime> MET =
            Column.of("cumplida", ValueType.DATE_TIME).optional();
    public static final Column<Double> REACHED =
            Column.number("alcanzada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    /** Of falling short, if the unit did. */
    public static final Column<InterruptionCause> CAUSE =
            Column.of("causa", ValueType.choice(InterruptionCause.class)).byDefault(InterruptionCause.OWN);

    public static final Column<String> DISPATCHER =
            Column.of("operador_amm", ValueType.TEXT).optional();
    public static final Column<String> RECEIVER =
            Column.of("operador_central", ValueType.TEXT).optional();

    public static final Sheet SHEET = Sheet.keyed("OrdenesDespacho", Units.UNIT, ISSUED)
            .with(TYPE, DUE, POWER, REPLY, MET, REACHED, CAUSE, DISPATCHER, RECEIVER)
            .ordered(ISSUED, DUE)
            .ordered(ISSUED, MET);

    private DispatchOrders() {}
}

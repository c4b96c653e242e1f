package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** Events in which a unit stopped regulating, from the moment that the operator notified it. */
public final class RroFailures {
    public static final Column<Boolean> AT_FAULT =
            Column.of("imputable", ValueType.FLAG).byDefault(true);

    public static final Column<LocalDateTime> REDISPATCH =
            Column.of("redespacho", ValueType.DATE_TIME).optional();
    public static final Column<LocalDateTime> CORRECTIVE_REPORT =
            Column.of("informe_correctivo", ValueType.DATE_TIME).optional();
    public static final Sheet SHEET = Sheet.keyed("FallasRRO", Units.UNIT, Common.START)
            .with(Common.END, AT_FAULT, REDISPATCH, CORRECTIVE_REPORT)
            .ordered(Common.START, REDISPATCH)
            .ordered(Common.START, Common.END);

    private RroFailures() {}
}

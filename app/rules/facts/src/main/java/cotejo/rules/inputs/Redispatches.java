package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** The redispatches that the operator issued or asked of the regional operator. */
public final class Redispatches {
    public static final Column<LocalDateTime> REQUESTED =
            Column.of("solicitado", ValueType.DATE_TIME).optional();

    public static final Sheet SHEET =
            Sheet.keyed("Redespachos", Common.START, GridRestrictions.REGIONAL).with(REQUESTED, MajorMaintenance.CAUSE);

    private Redispatches() {}
}

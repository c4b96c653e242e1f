package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The margins that units really held in hours run on the back-up control system. */
public final class BackupAgc {
    public static final Column<Boolean> CAUSED_IT =
            Column.of("causante", ValueType.FLAG).byDefault(false);
    public static final Sheet SHEET = Sheet.keyed("RespaldoAGC", Common.DAY, Common.HOUR, Units.UNIT)
            .with(RroAssignments.UP, RroAssignments.DOWN, CAUSED_IT);

    private BackupAgc() {}
}

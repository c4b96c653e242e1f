package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** The hash of each sheet's rows in a period, when it was signed off. Only Cotejo writes it. */
public final class SignOffs {
    public static final Column<LocalDate> FIRST = Column.of("desde", ValueType.DATE);
    public static final Column<LocalDate> LAST = Column.of("hasta", ValueType.DATE);
    public static final Column<String> PART = Column.of("hoja", ValueType.TEXT);
    public static final Column<String> HASH = Column.of("sha256", ValueType.TEXT);
    public static final Column<Integer> OPEN = Column.integer("abiertos", 0, Integer.MAX_VALUE);
    public static final Sheet SHEET =
            Sheet.keyed("Cierres", FIRST, LAST, PART).with(HASH, Decisions.REVIEWER, Decisions.TIME, OPEN);

    private SignOffs() {}
}

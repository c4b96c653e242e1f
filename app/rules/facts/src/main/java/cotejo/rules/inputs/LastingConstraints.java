package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** Units run for a grid constraint, and whether it lasts into a seasonal year. */
public final class LastingConstraints {
    public static final Column<LocalDate> LAST_RUN = Column.of("ultima_vez", ValueType.DATE);
    public static final Column<Boolean> LASTS = Column.of("persiste", ValueType.FLAG);

    public static final Sheet SHEET =
            Sheet.keyed("GeneracionPorRestriccion", Units.UNIT, Common.YEAR).with(LAST_RUN, LASTS);

    private LastingConstraints() {}
}

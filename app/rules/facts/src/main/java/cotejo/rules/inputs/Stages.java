package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** The stages of the long-term programme. */
public final class Stages {
    public static final Column<String> CODE = Column.of("etapa", ValueType.TEXT);
    public static final Column<LocalDate> FIRST_DAY = Column.of("desde", ValueType.DATE);
    public static final Column<LocalDate> LAST_DAY = Column.of("hasta", ValueType.DATE);
    public static final Column<Double> DEMAND = Column.number("demanda_mwh", Measure.MWH, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed("Etapas", CODE)
            .with(FIRST_DAY, LAST_DAY, DEMAND)
            .ordered(FIRST_DAY, LAST_DAY)
            .holding(Footing.PROGRAMMED);

    private Stages() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.MaintenanceClass;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The outages of plants and lines that a programme lists, without its names or free text. */
public final class ProgrammeMaintenance {
    public static final Column<String> EQUIPMENT = Column.of("equipo", ValueType.TEXT);
    public static final Column<MaintenanceClass> CLASS = Column.of("clase", ValueType.choice(MaintenanceClass.class));
    public static final Column<Double> POWER =
            Column.number("afectada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("ProgramaMantenimientos", EQUIPMENT, Common.START, CLASS)
            .with(Common.END, POWER);

    private ProgrammeMaintenance() {}
}

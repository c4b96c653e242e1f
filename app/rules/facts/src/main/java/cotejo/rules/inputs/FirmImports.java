package cotejo.rules.inputs;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The terms of an import's firm contract. */
public final class FirmImports {
    public static final Column<Boolean> RIGHTS = Column.of("derechos_transmision", ValueType.FLAG);
    public static final Column<Boolean> PRIORITY = Column.of("prioridad_suministro", ValueType.FLAG);
    public static final Column<String> COUNTRY =
            Column.of("pais", ValueType.TEXT).optional();

    public static final Sheet SHEET = Sheet.keyed("ImportacionesFirmes", Units.UNIT, Harvests.FIRST_DAY)
            .with(Harvests.LAST_DAY, RIGHTS, PRIORITY, COUNTRY)
            .ordered(Harvests.FIRST_DAY, Harvests.LAST_DAY);

    private FirmImports() {}
}

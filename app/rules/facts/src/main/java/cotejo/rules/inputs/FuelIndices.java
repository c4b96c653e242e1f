package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** International prices of each fuel, past and forecast. */
public final class FuelIndices {
    public static final Column<String> FUEL =
            Column.of("combustible", ValueType.TEXT).labelled("term.fuel");
    public static final Column<Double> INDEX = Column.number("indice", Measure.RATIO, Limits.POSITIVE);
    public static final Column<LocalDate> PUBLISHED =
            Column.of("fecha_publicacion", ValueType.DATE).optional();

    public static final Sheet SHEET =
            Sheet.keyed("IndicesCombustible", FUEL, MonthlyPrices.MONTH).with(INDEX, PUBLISHED);

    private FuelIndices() {}
}

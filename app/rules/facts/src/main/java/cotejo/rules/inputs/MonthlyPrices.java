package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.YearMonth;

/** Each month's mean POE. */
public final class MonthlyPrices {
    public static final Column<YearMonth> MONTH = Column.of("mes", ValueType.MONTH);
    public static final Column<Double> PRICE = Column.number("poe", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed("POEMensual", MONTH).with(PRICE);

    private MonthlyPrices() {}
}

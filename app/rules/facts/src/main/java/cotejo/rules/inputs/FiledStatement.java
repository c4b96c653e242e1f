package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The statement as the operator filed it. */
public final class FiledStatement {
    public static final Column<String> CONCEPT = Column.of("concepto", ValueType.TEXT);
    public static final Column<Double> AMOUNT =
            Column.number("monto_usd", Measure.USD, Limits.ANY).alsoNamed("monto", "importe");

    public static final Sheet SHEET = Sheet.keyed(
                    "AMM_liquidacion", MonthlyPrices.MONTH, Participants.PARTICIPANT, CONCEPT)
            .with(AMOUNT);

    private FiledStatement() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.TradeDirection;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The weekly programme's international trades, of which it gives only each day's energy. */
public final class WeeklyExchanges {
    public static final Column<String> TRADE = Column.of("concepto", ValueType.TEXT);
    public static final Column<TradeDirection> DIRECTION = Column.of("sentido", ValueType.choice(TradeDirection.class));
    public static final Column<Double> ENERGY = Column.number("mwh", Measure.MWH, Limits.NOT_NEGATIVE);
    public static final Sheet SHEET =
            Sheet.keyed("ProgramaIntercambiosSemana", Common.DAY, TRADE).with(DIRECTION, ENERGY);

    private WeeklyExchanges() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Footing;
import cotejo.rules.market.Simulated;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Numbers;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The results of each long-term simulation. Only Cotejo writes it. */
public final class SimulatedSeries {
    public static final Column<Simulated> VARIABLE = Column.of("variable", ValueType.choice(Simulated.class));
    public static final Column<String> SUBJECT = Column.of("sujeto", ValueType.TEXT);
    public static final Column<Integer> STEP = Column.integer("numero", 0, 1000);
    public static final Column<Numbers> VALUES = Column.of("valores", Numbers.TYPE);

    public static final Sheet SHEET = Sheet.keyed("SeriesSimuladas", Common.YEAR, VARIABLE, SUBJECT, STEP)
            .with(VALUES)
            .holding(Footing.ASSUMED);

    private SimulatedSeries() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The contingencies in which a fast-reserve unit was called, and how it answered. */
public final class RraCalls {
    public static final Column<Double> REQUESTED =
            Column.number("solicitada_kw", Measure.KW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Boolean> STARTED =
            Column.of("arranco", ValueType.FLAG).byDefault(true);
    public static final Column<Double> REACHED =
            Column.number("alcanzada_kw", Measure.KW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> MINUTES = Column.number("minutos", Measure.MINUTES, Limits.NOT_NEGATIVE)
            .optional()
            .labelled("term.minutesTaken");
    public static final Sheet SHEET = Sheet.keyed("ConvocatoriasRRa", Units.UNIT, Common.START)
            .with(Common.FIRM_END, REQUESTED, STARTED, REACHED, MINUTES)
            .ordered(Common.START, Common.FIRM_END);

    private RraCalls() {}
}

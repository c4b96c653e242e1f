package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Offers of fast reserve. */
public final class RraOffers {
    public static final Column<Double> POWER =
            Column.number("potencia_kw", Measure.KW, Limits.NOT_NEGATIVE).labelled("column.ofertada_kw");
    public static final Column<Double> PRICE = Column.number("precio", Measure.USD_PER_KW_MONTH, Limits.NOT_NEGATIVE)
            .labelled("column.precio_ofertado");
    public static final Column<Double> MINUTES = Column.number("minutos", Measure.MINUTES, Limits.NOT_NEGATIVE);
    public static final Column<Double> SUSTAINED = Column.number("horas_sostenidas", Measure.HOURS, Limits.NOT_NEGATIVE)
            .byDefault(2.0);
    public static final Column<Double> LOSS_FACTOR =
            Column.number("fpne", Measure.RATIO, Limits.POSITIVE).optional();

    public static final Sheet SHEET = Sheet.keyed("OfertasRRa", Units.UNIT, Common.FROM)
            .with(Common.UNTIL, POWER, PRICE, MINUTES, SUSTAINED, LOSS_FACTOR, Common.SUBMITTED)
            .ordered(Common.FROM, Common.UNTIL);

    private RraOffers() {}
}

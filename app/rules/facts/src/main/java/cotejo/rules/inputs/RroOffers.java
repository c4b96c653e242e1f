package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;

/** Offers of operating spinning reserve. */
public final class RroOffers {
    public static final Column<Double> PRICE = Column.number("precio", Measure.USD_PER_MW_HOUR, Limits.NOT_NEGATIVE)
            .labelled("column.precio_ofertado");

    public static final Sheet SHEET = Sheet.keyed("OfertasRRO", Units.UNIT, Common.FROM)
            .with(Common.UNTIL, PRICE, Common.SUBMITTED)
            .ordered(Common.FROM, Common.UNTIL)
            .withRoster();

    private RroOffers() {}
}

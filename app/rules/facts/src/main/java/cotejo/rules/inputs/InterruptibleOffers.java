package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** The blocks of load that large users offer to shed. */
public final class InterruptibleOffers {
    public static final Column<String> BLOCK = Column.of("bloque", ValueType.TEXT);
    public static final Column<Double> POWER =
            Column.number("mw", Measure.MW, Limits.POSITIVE).labelled("term.blockPower");
    public static final Column<Double> PRICE =
            Column.number("precio", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE).labelled("column.precio_ofertado");
    public static final Column<Double> NOTICE =
            Column.number("aviso_minutos", Measure.MINUTES, Limits.NOT_NEGATIVE).optional();
    public static final Sheet SHEET = Sheet.keyed("OfertasDI", Participants.PARTICIPANT, BLOCK, Common.FROM)
            .with(Common.UNTIL, POWER, PRICE, NOTICE)
            .ordered(Common.FROM, Common.UNTIL);

    private InterruptibleOffers() {}
}

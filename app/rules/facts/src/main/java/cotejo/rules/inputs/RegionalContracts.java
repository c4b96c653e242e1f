package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What is declared of a firm regional contract for an hour. */
public final class RegionalContracts {
    public static final Column<String> CONTRACT = Column.of("contrato", ValueType.TEXT);
    public static final Column<Double> ENERGY =
            Column.number("contratada_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> REQUIRED =
            Column.number("requerida_mwh", Measure.MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<String> FROM_NODE =
            Column.of("nodo_inyeccion", ValueType.TEXT).optional();
    public static final Column<String> TO_NODE =
            Column.of("nodo_retiro", ValueType.TEXT).optional();
    public static final Column<String> RIGHTS_HOLDER =
            Column.of("titular_derechos", ValueType.TEXT).optional();
    public static final Column<String> DIFFERENTIAL_PAYER =
            Column.of("paga_diferencial", ValueType.TEXT).optional();
    public static final Column<Double> OFFER =
            Column.number("oferta_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> OFFER_PRICE = Column.number(
                    "oferta_precio", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<String> OFFER_NODE =
            Column.of("oferta_nodo", ValueType.TEXT).optional();

    public static final Sheet SHEET = Sheet.keyed("ContratosFirmesMER", Common.DAY, Common.HOUR, CONTRACT)
            .with(
                    ENERGY,
                    REQUIRED,
                    FROM_NODE,
                    TO_NODE,
                    RIGHTS_HOLDER,
                    DIFFERENTIAL_PAYER,
                    OFFER,
                    OFFER_PRICE,
                    OFFER_NODE);

    private RegionalContracts() {}
}

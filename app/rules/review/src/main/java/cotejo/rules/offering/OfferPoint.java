package cotejo.rules.offering;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** What a plant could expect over a period at one price. For the offers in force, {@code price} is their mean. */
public record OfferPoint(
        UnitCode plant,
        Pricing pricing,
        Quantity price,
        Quantity margin,
        Quantity pay,
        Quantity forgone,
        Quantity net) {
    public static final ResultTable<OfferPoint> TABLE = ResultTable.<OfferPoint>named(
                    "oferta_curva", RroOffers.SHEET, RroAssignments.SHEET)
            .key(Field.text("central", OfferPoint::plant))
            .key(Field.choice("oferta", OfferPoint::pricing))
            .key(Field.figure("precio", Measure.USD_PER_MW_HOUR, OfferPoint::price))
            .with(Field.figure("margen_total", Measure.MW_HOURS, OfferPoint::margin))
            .with(Field.figure("pago_esperado_usd", Measure.USD, OfferPoint::pay))
            .with(Field.figure("energia_cedida_usd", Measure.USD, OfferPoint::forgone))
            .with(Field.figure("neto_esperado_usd", Measure.USD, OfferPoint::net))
            .with(Field.support(OfferPoint::pay))
            .with(Field.coverage(OfferPoint::pay));
}

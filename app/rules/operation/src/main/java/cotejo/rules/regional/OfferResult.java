package cotejo.rules.regional;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.LinkNodes;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** One opportunity offer, with its price, the limit on that, and the power that may go to the regional operator.
 *
 * @param apart its unit, where that alone tells it from another offer of the hour
 */
public record OfferResult(
        Row row,
        String node,
        Quantity price,
        Quantity limit,
        Quantity admitted,
        Decision verdict,
        @Nullable UnitCode apart) {
    public OfferResult(Row row, String node, Quantity price, Quantity limit, Quantity admitted, Decision verdict) {
        this(row, node, price, limit, admitted, verdict, null);
    }

    public static final ResultTable<OfferResult> TABLE = ResultTable.<OfferResult>named(
                    "mer_ofertas", RegionalOffers.SHEET, PreDispatch.SHEET, LinkNodes.SHEET)
            .byHour(OfferResult::hour)
            .key(Field.text("participante", each -> each.row().get(Participants.PARTICIPANT)))
            .key(Field.choice("tipo", RegionalOffer.class, OfferResult::type))
            .key(Field.text("nodo", OfferResult::node))
            .key(Field.text("unidad", OfferResult::apart))
            .with(Field.choice("estado", OfferState.class, OfferResult::state).explainedBy(OfferResult::verdict))
            .with(Field.figure(
                            "ofertada_mw",
                            Measure.MW,
                            (OfferResult each) -> each.row().figure(RegionalOffers.POWER))
                    .summed())
            .with(Field.figure("admitida_mw", Measure.MW, OfferResult::admitted).summed())
            .with(Field.figure("precio", Measure.USD_PER_MWH, OfferResult::price))
            .with(Field.figure("precio_limite", Measure.USD_PER_MWH, OfferResult::limit));

    public MarketHour hour() {
        return Common.hourOf(row);
    }

    public RegionalOffer type() {
        return row.get(RegionalOffers.TYPE);
    }

    public OfferState state() {
        return (OfferState) verdict.value();
    }
}

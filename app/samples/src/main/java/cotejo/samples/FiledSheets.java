package cotejo.samples;

import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RegulatingShareReading;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Overrides;
import cotejo.rules.settlement.Concept;
import cotejo.rules.settlement.StatementLine;
import java.util.List;

/** A filing of a month's statement and firm offers, with five errors planted in it. */
record FiledSheets(Review truth, SampleBook book) {
    static final String OVERCHARGED = "GU02";
    static final String UNDERPAID = "GEN01";

    void write() {
        // The whole filing leaves the RRO cap unapplied and shares the regulating reserve another way.
        Review filed = new Review(
                Overrides.parameter(
                        Overrides.parameter(truth.snapshot(), Parameter.RRO_MULTIPLIER, "99"),
                        Parameter.REGULATING_SHARE,
                        RegulatingShareReading.BY_RESERVE.code()),
                truth.span());
        SampleBook.Page statement = book.table("AMM_liquidacion", "mes", "participante", "concepto", "monto_usd");
        for (StatementLine line : filed.statement()) {
            String participant = line.participant().text();
            double amount = line.amount().value();
            amount *= participant.equals(OVERCHARGED) && line.concept() == Concept.RRA_CHARGE ? 2 : 1;
            amount -= participant.equals(UNDERPAID) && line.concept() == Concept.FORCED_PAYMENT ? 731.4 : 0;
            statement.add(line.month().toString(), participant, line.concept(), Dice.round(amount, 2));
        }
        SampleBook.Page offers = book.table("AMM_oferta_firme", "anio", "unidad", "oferta_firme_mw");
        List<FirmOffer> firm = truth.firm().offers();
        firm.forEach(offer -> offers.add(
                truth.span().seasonalYear().year(),
                offer.unit().code().text(),
                Dice.round(offer.offer().value() * (offer.equals(firm.get(3)) ? 1000 : 1), 3)));
    }
}

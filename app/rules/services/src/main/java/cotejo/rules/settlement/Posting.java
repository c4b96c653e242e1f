package cotejo.rules.settlement;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.ParticipantCode;

/** One exact amount that a participant receives or pays. */
public record Posting(
        ParticipantCode participant, Concept concept, Occasion occasion, Quantity amount, boolean received) {
    private static final Term AMOUNT = new Term("column.monto_usd", Measure.USD);

    /** Positive if it is received. */
    public Quantity signed() {
        return received ? amount : amount.negated().named(AMOUNT, amount.about().toArray());
    }
}

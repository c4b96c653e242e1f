package cotejo.rules.rro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.NormText;

/** The provisions that the RRO rules cite. */
public final class RroClauses {
    static final Clause SUBSTITUTION = Rule.RRO_SUBSTITUTION.clause();
    static final Clause CAP = Rule.RRO_CAP.clause();
    static final Clause MARGIN_LIMITS = Rule.RRO_MARGIN_LIMITS.clause();
    static final Clause OFFER = Rule.RRO_OFFER.clause();
    static final Clause LEAST_RANGE = NormText.NCC8_2020.clause("A.8.1.2.1 d");
    public static final Clause PAYMENT = Rule.RRO_PAY.clause();
    public static final Clause CHARGE = Rule.RRO_CHARGE.clause();
    public static final Clause ADDITIONAL = NormText.NCC8_2020.clause("8.2.2.3, A.8.1.2.5.1");

    private RroClauses() {}
}

package cotejo.rules.rro;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.NormText;

/** The provisions that the RRO rules cite. */
public final class RroClauses {
    static final Clause SUBSTITUTION = NormText.NCC8_2020.clause("8.2.2.1");
    static final Clause CAP = NormText.NCC8_2020.clause("8.2.2.2");
    static final Clause MARGIN_LIMITS = NormText.NCC8_2020.clause("A.8.1.1.7 b");
    static final Clause OFFER = NormText.NCC8_2020.clause("A.8.1.1.7 c");
    static final Clause LEAST_RANGE = NormText.NCC8_2020.clause("A.8.1.2.1 d");
    public static final Clause PAYMENT = NormText.NCC8_2020.clause("A.8.1.1.7 d");
    public static final Clause CHARGE = NormText.NCC8_2020.clause("A.8.1.1.7 f");
    public static final Clause ADDITIONAL = NormText.NCC8_2020.clause("8.2.2.3, A.8.1.2.5.1");

    private RroClauses() {}
}

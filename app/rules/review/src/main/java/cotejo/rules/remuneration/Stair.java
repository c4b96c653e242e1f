package cotejo.rules.remuneration;

import cotejo.rules.scenario.Correction;
import cotejo.rules.text.Choice;

/** The steps from a programmed pay to the operator's figure. */
public enum Stair implements Choice {
    PROGRAMMED("segun_programa"),
    OWN_OFFERS("paso_ofertas"),
    METER("paso_medidor"),
    REAL_PRICE("paso_poe_real"),
    CAP("paso_tope"),
    FAILURES("paso_fallas"),
    COMPUTED("segun_cotejo"),
    CAUSE("paso_causa"),
    UNEXPLAINED("paso_sin_explicar"),
    FILED("segun_amm");

    private final String code;

    Stair(String code) {
        this.code = code;
    }

    static Stair of(Correction correction) {
        return switch (correction) {
            case OWN_OFFERS -> OWN_OFFERS;
            case METER -> METER;
            case REAL_PRICE -> REAL_PRICE;
            case CAP -> CAP;
            case FAILURES -> FAILURES;
        };
    }

    /** Whether it is an amount, rather than a change in one. */
    public boolean isLevel() {
        return this == PROGRAMMED || this == COMPUTED || this == FILED;
    }

    @Override
    public String code() {
        return code;
    }
}

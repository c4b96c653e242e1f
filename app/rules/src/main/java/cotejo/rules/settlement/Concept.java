package cotejo.rules.settlement;

import cotejo.rules.text.Choice;

/** The lines of the monthly statement. */
public enum Concept implements Choice {
    RRO_PAYMENT("rro_pago"),
    RRO_CHARGE("rro_cargo"),
    RRO_SUBSTITUTION("rro_sustitucion"),
    RRO_ADDITIONAL("rro_adicional"),
    RRA_PAYMENT("rra_pago"),
    RRA_CHARGE("rra_cargo"),
    RRA_PENALTY("rra_incumplimiento");

    private final String code;

    Concept(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

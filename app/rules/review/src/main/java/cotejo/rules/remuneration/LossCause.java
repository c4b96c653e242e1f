package cotejo.rules.remuneration;

import cotejo.rules.text.Choice;

/** Why a participant earned less, or paid more, than it could have. */
public enum LossCause implements Choice {
    RRO_FAILURE("falla_rro"),
    RRO_CAP("tope_rro"),
    RRO_SUBSTITUTION("sustitucion_rro"),
    RRA_REJECTION("rechazo_rra"),
    RRA_STATE("estado_rra"),
    RRA_PENALTY("multa_rra"),
    INTERRUPTION_DEFAULT("incumplimiento_di");

    private final String code;

    LossCause(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

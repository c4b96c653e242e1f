package cotejo.rules.agc;

import cotejo.rules.text.Choice;

/** How a loss of tracking ended. */
public enum AgcOutcome implements Choice {
    SUSPENDED("suspendida"),
    DISABLED("deshabilitada"),
    NO_SIGNAL("sin_comunicacion");

    private final String code;

    AgcOutcome(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

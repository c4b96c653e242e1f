package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** Whether run-of-river plants are cut after wind and sun, or in the same proportion. */
public enum SurplusSharing implements Choice {
    RIVERS_FIRST("filo_de_agua_primero"),
    PRO_RATA("a_prorrata");

    private final String code;

    SurplusSharing(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

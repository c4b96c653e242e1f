package cotejo.rules.remuneration;

import cotejo.rules.text.Choice;

/** How a participant's line stands against the operator's figure. */
public enum LineState implements Choice {
    AGREES("linea_coincide"),
    DIFFERS("linea_difiere"),
    UNCHECKED("linea_sin_comprobar"),
    NOT_GIVEN("linea_sin_cifra");

    private final String code;

    LineState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.rro;

import cotejo.rules.text.Choice;

/** Whether an RRO assignment is paid. */
public enum PayState implements Choice {
    PAID("pagada"),
    CAPPED("al_tope"),
    FAILED("falla"),
    NO_OFFER("sin_oferta");

    private final String code;

    PayState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

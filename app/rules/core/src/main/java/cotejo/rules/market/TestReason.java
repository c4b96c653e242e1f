package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Why a unit was asked to show its available power. */
public enum TestReason implements Choice {
    DRAWN("sorteada"),
    REQUESTED("solicitada"),
    DISPATCHED("a_plena_carga");

    private final String code;

    TestReason(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

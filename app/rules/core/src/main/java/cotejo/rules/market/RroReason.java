package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Why a unit was assigned RRO, which decides who pays for it. */
public enum RroReason implements Choice {
    NORMAL("normal"),
    SUBSTITUTION("sustitucion"),
    TUNING("sintonizacion"),
    CONSUMER("consumidor");

    private final String code;

    RroReason(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.regional;

import cotejo.rules.text.Choice;

/** What became of an offer to the regional market. */
public enum OfferState implements Choice {
    ADMITTED("admitida"),
    CUT("recortada"),
    LATE("tardia"),
    NOT_A_LINK("nodo_invalido"),
    BAD_PRICE("precio_invalido"),
    UNKNOWN("sin_dato");

    private final String code;

    OfferState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

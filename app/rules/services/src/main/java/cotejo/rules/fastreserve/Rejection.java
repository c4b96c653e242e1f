package cotejo.rules.fastreserve;

import cotejo.rules.text.Choice;

/** Why a fast-reserve offer is left out of the list, in the order in which the reasons are tried. */
public enum Rejection implements Choice {
    TOO_SLOW("tiempo"),
    TOO_BRIEF("duracion"),
    TOO_SMALL("bloque"),
    TOO_DEAR("precio"),
    NO_METER("medicion"),
    ABOVE_FIRM_OFFER("oferta_firme");

    private final String code;

    Rejection(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

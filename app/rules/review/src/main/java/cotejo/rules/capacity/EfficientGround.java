package cotejo.rules.capacity;

import cotejo.rules.text.Choice;

/** Why a unit has an efficient firm offer for firm demand, or has not. */
public enum EfficientGround implements Choice {
    USED("usada"),
    CONSTRAINT("por_restriccion"),
    NOT_USED("no_usada"),
    NO_FIRM_OFFER("sin_oferta_firme"),
    NOT_FIRM("importacion_no_firme");

    private final String code;

    EfficientGround(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.settlement;

import cotejo.rules.text.Choice;

/** The groups of concepts, each of which sums to zero. */
public enum Service implements Choice {
    RRO("rro"),
    RRA("rra"),
    REGULATING("reserva_regulante"),
    BLACK_START("arranque_negro"),
    FORCED("generacion_forzada"),
    INTERRUPTIBLE("interrumpible"),
    REACTIVE("reactiva"),
    AGC("agc");

    private final String code;

    Service(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

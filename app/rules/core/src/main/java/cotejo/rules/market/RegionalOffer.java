package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** The kinds of opportunity offer to the regional market (NCC-1 annex 1.4). */
public enum RegionalOffer implements Choice {
    INJECTION("inyeccion"),
    REMAINDER("remanente"),
    INTERRUPTIBLE("inyeccion_interrumpible"),
    WITHDRAWAL("retiro"),
    DEFICIT("deficit");

    private final String code;

    RegionalOffer(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

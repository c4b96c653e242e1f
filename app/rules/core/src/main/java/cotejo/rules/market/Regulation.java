package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** How long a hydro plant can store its water (NCC-1 A1.2.2). */
public enum Regulation implements Choice {
    ANNUAL("anual"),
    MONTHLY("mensual"),
    WEEKLY("semanal"),
    DAILY("diaria"),
    RUN_OF_RIVER("filo_de_agua");

    private final String code;

    Regulation(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

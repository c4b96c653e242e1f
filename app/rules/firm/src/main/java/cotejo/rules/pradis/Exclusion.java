package cotejo.rules.pradis;

import cotejo.rules.text.Choice;

/** Why a unit cannot be drawn in a week. */
public enum Exclusion implements Choice {
    DECLARED("excluida"),
    FORCED_OUTAGE("salida_forzada"),
    MAINTENANCE("en_mantenimiento");

    private final String code;

    Exclusion(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.pradis;

import cotejo.rules.text.Choice;

/** Why a unit cannot be drawn in a week. */
public enum Exclusion implements Choice {
    DECLARED("excluida"),
    FORCED_OUTAGE("salida_forzada"),
    MAINTENANCE("en_mantenimiento"),
    NO_POWER("sin_potencia_declarada"),
    FAILED("indisponible_por_fallo"),
    EXTERNAL("fuera_por_causa_externa");

    private final String code;

    Exclusion(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

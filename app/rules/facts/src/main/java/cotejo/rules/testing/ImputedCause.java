package cotejo.rules.testing;

import cotejo.rules.text.Choice;

/** Why the norm counts a unit as unavailable or derated. */
public enum ImputedCause implements Choice {
    FAILED_TEST("prueba_fallida"),
    SLOW_START("arranque_lento"),
    TESTED_LOWER("prueba_inferior"),
    CALLED_SHORT("convocatoria_fallida"),
    UNDER_ORDERS("bajo_ordenes");

    private final String code;

    ImputedCause(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.capacity;

import cotejo.rules.text.Choice;

/** Why a unit's firm offer is another for part of a year. */
public enum DatedGround implements Choice {
    NEWCOMER("unidad_nueva"),
    CHANGE("cambio_de_unidad"),
    RETEST("nueva_prueba"),
    HARVEST("zafra");

    private final String code;

    DatedGround(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.declarations;

import cotejo.rules.text.Choice;

/** What is checked of a unit's yearly declaration. */
public enum Declared implements Choice {
    RECORD("anios_de_registro"),
    WIND_STUDY("estudio_de_viento"),
    SPLIT_COST("costo_separado"),
    MAINTENANCE("mantenimiento_completo");

    private final String code;

    Declared(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

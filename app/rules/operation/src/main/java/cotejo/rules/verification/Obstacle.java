package cotejo.rules.verification;

import cotejo.rules.text.Choice;

/** Why a running unit does not set the computed POE, or why that is not the published one. */
public enum Obstacle implements Choice {
    LISTED_FORCED("listada_forzada"),
    AT_MINIMUM("al_minimo"),
    /** No rule gives this one or the next; they stay for programs that name them. */
    NOT_AVAILABLE("sin_potencia"),
    OUT_OF_MERIT("fuera_de_merito"),
    DEARER_UNIT("otra_mas_cara"),
    NO_UNIT("sin_unidad"),
    PAINTED("pintada"),
    OPPORTUNITY_IMPORT("oferta_de_oportunidad"),
    FOR_EXPORT("importa_para_exportar"),
    OTHER_BAND_ORDER("orden_de_otra_banda");

    private final String code;

    Obstacle(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

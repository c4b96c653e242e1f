package cotejo.rules.verification;

import cotejo.rules.text.Choice;

/** Why a running unit does not set the computed POE, or why that is not the published one. */
public enum Obstacle implements Choice {
    LISTED_FORCED("listada_forzada"),
    AT_MINIMUM("al_minimo"),
    NOT_AVAILABLE("sin_potencia"),
    OUT_OF_MERIT("fuera_de_merito"),
    DEARER_UNIT("otra_mas_cara"),
    NO_UNIT("sin_unidad");

    private final String code;

    Obstacle(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.dispatch.result;

import cotejo.rules.text.Choice;

/** Why the optimum runs a plant that costs more than the price. */
enum ForcedReason implements Choice {
    OBLIGED("potencia_obligada"),
    RESERVE("reserva"),
    ENERGY("energia_obligada"),
    TRANSMISSION("limite_regional"),
    PRO_RATA("recorte_proporcional"),
    START_STOP("arranque_parada"),
    BLOCK("bloque_minimo");

    private final String code;

    ForcedReason(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

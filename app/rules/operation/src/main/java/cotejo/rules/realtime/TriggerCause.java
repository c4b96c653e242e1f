package cotejo.rules.realtime;

import cotejo.rules.text.Choice;

/** The conditions under which the operator may redispatch (NCC-1 1.5.3). */
public enum TriggerCause implements Choice {
    DEMAND("desvio_demanda"),
    RESERVE("reserva_corta"),
    OVERLOAD("restriccion_forzada"),
    WATER("mas_agua"),
    CHEAPER_POWER("potencia_barata"),
    EXCHANGE("otro_intercambio");

    private final String code;

    TriggerCause(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

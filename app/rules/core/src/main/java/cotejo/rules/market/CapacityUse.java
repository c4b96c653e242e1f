package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** What a contract for capacity is for. */
public enum CapacityUse implements Choice {
    FIRM_DEMAND("demanda_firme"),
    RESERVE("contrato_reserva"),
    SHORT_EXPORT("exportacion_corta");

    private final String code;

    CapacityUse(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

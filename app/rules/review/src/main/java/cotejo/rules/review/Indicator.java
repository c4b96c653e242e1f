package cotejo.rules.review;

import cotejo.rules.text.Choice;

/** The key figures of a period. */
public enum Indicator implements Choice {
    RRO_PAID("rro_pagado"),
    RRO_PROGRAMMED("rro_programado"),
    RRA_PAID("rra_pagado"),
    MEASURED_DEMAND("demanda_medida"),
    PROGRAMMED_DEMAND("demanda_programada"),
    FORECAST_POE("poe_previsto"),
    FIRM_OFFER("oferta_firme_total"),
    FORCED_OVERCOST("sobrecosto_forzada"),
    PARTICIPANT_TOTAL("total_participante");

    private final String code;

    Indicator(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

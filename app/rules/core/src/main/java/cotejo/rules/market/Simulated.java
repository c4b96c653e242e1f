package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** What a long-term simulation keeps. */
public enum Simulated implements Choice {
    HYDRO("sim_produccion"),
    LEVEL("sim_nivel"),
    SPILL("sim_vertido"),
    INFLOW("sim_aporte"),
    PRICE("sim_precio"),
    UNSERVED("sim_falla"),
    WATER_VALUE("sim_valor_agua"),
    USE("sim_uso"),
    LEFT_OUT("sim_excluida"),
    LOWER_BOUND("sim_cota"),
    SAMPLED_COST("sim_costo");

    private final String code;

    Simulated(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

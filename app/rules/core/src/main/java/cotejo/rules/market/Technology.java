package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** How a unit produces its energy. */
public enum Technology implements Choice {
    ENGINE("motor"),
    GAS_TURBINE("turbina_gas"),
    STEAM_TURBINE("turbina_vapor"),
    GEOTHERMAL("geotermica"),
    WIND("eolica"),
    SOLAR("solar"),
    HYBRID("gha"),
    HYDRO("hidro"),
    IMPORT("importacion");

    private final String code;

    Technology(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

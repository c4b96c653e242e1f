package cotejo.dispatch.plan;

import cotejo.rules.text.Choice;

/** What a plant is to the dispatch, in the order in which schedules are stacked. */
public enum Resource implements Choice {
    GEOTHERMAL("geotermica"),
    WIND("eolica"),
    SOLAR("solar"),
    HYBRID("gha"),
    HYDRO("hidro"),
    IMPORT("importacion"),
    THERMAL("termica"),
    INTERRUPTIBLE("demanda_interrumpible"),
    FAILURE("escalon_falla");

    private final String code;

    Resource(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    /** NCC-1 A1.2.8.2.2. */
    public boolean isCurtailedProRata() {
        return this == WIND || this == SOLAR;
    }
}

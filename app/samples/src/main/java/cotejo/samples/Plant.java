package cotejo.samples;

import cotejo.rules.market.Regulation;
import cotejo.rules.market.Technology;

/** A fictitious plant. {@code reserveRange} is 0 for one that offers no RRO. */
record Plant(
        String code,
        String name,
        String owner,
        Technology technology,
        Regulation regulation,
        double power,
        double lossFactor,
        double cost,
        double reserveRange) {
    boolean is(Technology other) {
        return technology == other;
    }

    /** Empty for one that buys none. */
    String fuel() {
        return is(Technology.ENGINE)
                ? "búnker"
                : is(Technology.GAS_TURBINE) ? "diésel" : code.endsWith("C") ? "carbón" : "";
    }

    boolean stores() {
        return is(Technology.HYDRO) && regulation != Regulation.RUN_OF_RIVER;
    }

    double referredCost() {
        return cost / lossFactor;
    }
}

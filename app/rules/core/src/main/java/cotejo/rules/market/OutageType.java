package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Kinds of outage, in the order in which they prevail where they overlap. */
public enum OutageType implements Choice {
    FORCED("forzada"),
    MAINTENANCE("mantenimiento"),
    DERATING("degradacion"),
    /** Out for a cause that is not the unit's. It gives no power, and its hours count as available. */
    EXTERNAL("externa");

    private final String code;

    OutageType(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Kinds of outage, in the order in which they prevail where they overlap. */
public enum OutageType implements Choice {
    FORCED("forzada"),
    MAINTENANCE("mantenimiento"),
    DERATING("degradacion");

    private final String code;

    OutageType(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** What the daily programme says of a plant that does not generate. */
public enum ProgrammeState implements Choice {
    AVAILABLE("OD"),
    UNAVAILABLE("IN"),
    MAINTENANCE("M"),
    FAST_RESERVE("RRa"),
    TESTING("FP"),
    FUTURE("F"),
    EXTERNAL_CAUSE("CE");

    private final String code;

    ProgrammeState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

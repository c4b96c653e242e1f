package cotejo.rules.state;

/** How a plant stands at one moment of a daily programme. */
public enum Condition {
    RUNNING,
    /** Available and not generating: OD, RRa or 0 MW. */
    STANDING_BY,
    MAINTENANCE,
    FORCED,
    /** IN for a plant of wind or sun, which is also how the operator writes a calm or the night. */
    UNCLEAR,
    /** F, FP, CE or no maximum power: time that speaks neither for the plant nor against it. */
    NOT_COUNTED;

    boolean isAvailable() {
        return this == RUNNING || this == STANDING_BY;
    }
}

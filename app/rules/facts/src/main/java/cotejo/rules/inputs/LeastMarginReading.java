package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** What must reach the least RRO margin of 1 MW. */
public enum LeastMarginReading implements Choice {
    HALF_SUM("promedio"),
    EACH_DIRECTION("por_sentido");

    private final String code;

    LeastMarginReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

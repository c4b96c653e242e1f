package cotejo.rules.calendar;

import cotejo.rules.text.Choice;

/** How a deadline was met, as far as the case tells. */
public enum Punctuality implements Choice {
    IN_TIME("a_tiempo"),
    LATE("tardia");

    private final String code;

    Punctuality(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

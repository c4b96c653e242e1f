package cotejo.rules.review;

import cotejo.rules.text.Choice;

/** What a case has of one kind of data on one day. */
public enum Presence implements Choice {
    MEASURED("dia_medido"),
    /** The user's rows beside the programme's, which still speaks for whatever they leave out. */
    BOTH("dia_mixto"),
    PROGRAMMED("dia_programado"),
    /** The case lists such events in the period, and none on this day. */
    QUIET("dia_sin_eventos"),
    MISSING("dia_sin_datos");

    private final String code;

    Presence(String code) {
        this.code = code;
    }

    static Presence of(boolean own, boolean programmed) {
        return own ? (programmed ? BOTH : MEASURED) : programmed ? PROGRAMMED : MISSING;
    }

    @Override
    public String code() {
        return code;
    }
}

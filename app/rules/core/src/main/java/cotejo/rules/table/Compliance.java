package cotejo.rules.table;

import cotejo.rules.text.Choice;

/** Whether a requirement is met. */
public enum Compliance implements Choice {
    MET("cumple"),
    NOT_MET("no_cumple"),
    IN_GRACE("en_plazo"),
    UNKNOWN("sin_dato");

    private final String code;

    Compliance(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

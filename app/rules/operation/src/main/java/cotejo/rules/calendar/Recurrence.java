package cotejo.rules.calendar;

import cotejo.rules.text.Choice;

/** How often a deadline comes. */
public enum Recurrence implements Choice {
    YEAR("cada_anio"),
    WEEK("cada_semana"),
    DAY("cada_dia"),
    EVENT("por_hecho");

    private final String code;

    Recurrence(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** How a programme classes an outage. */
public enum MaintenanceClass implements Choice {
    PROGRAMMED("P"),
    NOT_PROGRAMMED("NP"),
    FORCED("IF"),
    CANCELLED("C");

    private final String code;

    MaintenanceClass(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

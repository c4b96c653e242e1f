package cotejo.rules.hydro;

import cotejo.rules.text.Choice;

/** The kinds of transmission restriction (NCC-1 A1.2.8). */
public enum RestrictionClass implements Choice {
    PLANNED("programada"),
    TRANSIENT("transitoria"),
    PROLONGED("prolongada");

    private final String code;

    RestrictionClass(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

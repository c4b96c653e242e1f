package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Where a finding stands with its reviewer. */
public enum ReviewState implements Choice {
    OPEN("abierto"),
    REOPENED("reabierto"),
    ACCEPTED("aceptado"),
    DISPUTED("objetado"),
    ASKED("consultado");

    private final String code;

    ReviewState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

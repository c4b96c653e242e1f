package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** What befell a fast-reserve unit on a day. */
public enum RraState implements Choice {
    UNAVAILABLE("indisponible"),
    PARTIAL("parcial"),
    DISPATCHED("despachada"),
    DEFAULTED("incumplimiento");

    private final String code;

    RraState(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

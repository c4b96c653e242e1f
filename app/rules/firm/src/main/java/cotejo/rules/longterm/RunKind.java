package cotejo.rules.longterm;

import cotejo.rules.text.Choice;

/** The runs of a long-term study. */
public enum RunKind implements Choice {
    PROGRAMME("corrida_plp"),
    WEEKLY_EXPORTS("corrida_ofe_1"),
    DAILY_EXPORTS("corrida_ofe_2"),
    LATE_WEEKLY("corrida_nueva_1"),
    LATE_DAILY("corrida_nueva_2");

    private final String code;

    RunKind(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

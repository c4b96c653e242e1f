package cotejo.rules.longterm;

import cotejo.rules.text.Choice;

/** The runs of a long-term study. */
public enum RunKind implements Choice {
    PROGRAMME("corrida_plp"),
    LATE_PROGRAMME("corrida_plp_nueva"),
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

    /** Whether it is one of NCC-2 2.1.5, which give firm energy, and not one of 2.2.1. */
    public boolean givesFirmEnergy() {
        return this == PROGRAMME || this == LATE_PROGRAMME;
    }
}

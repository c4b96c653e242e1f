package cotejo.dispatch.solver;

import cotejo.rules.text.Choice;

/** Why a search ended. */
public enum Ending implements Choice {
    PROVEN("brecha_probada"),
    OUT_OF_TIME("tiempo_agotado"),
    CANCELLED("cancelado"),
    INFEASIBLE("sin_solucion");

    private final String code;

    Ending(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

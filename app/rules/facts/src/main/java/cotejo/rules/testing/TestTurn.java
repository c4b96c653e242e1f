package cotejo.rules.testing;

import cotejo.rules.text.Choice;

/** Why a unit is tested in its year of a cycle. */
public enum TestTurn implements Choice {
    LITTLE_RUN("poco_uso"),
    BY_LOT("por_sorteo");

    private final String code;

    TestTurn(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

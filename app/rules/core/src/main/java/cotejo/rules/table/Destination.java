package cotejo.rules.table;

import cotejo.rules.text.Choice;

/** Whom a finding is for. */
public enum Destination implements Choice {
    /** A question about what was filed or done. */
    OPERATOR("operador"),
    /** A note on the data loaded, a default or an assumption. */
    CASE("caso");

    private final String code;

    Destination(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

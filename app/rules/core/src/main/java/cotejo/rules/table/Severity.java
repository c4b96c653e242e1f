package cotejo.rules.table;

import cotejo.rules.text.Choice;

/** How much attention a finding needs. */
public enum Severity implements Choice {
    HIGH("alta"),
    MEDIUM("media"),
    NOTICE("aviso");

    private final String code;

    Severity(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

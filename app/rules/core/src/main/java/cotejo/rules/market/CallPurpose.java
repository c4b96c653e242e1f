package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Which market an interruption of demand serves. */
public enum CallPurpose implements Choice {
    NATIONAL("nacional"),
    REGIONAL("mer");

    private final String code;

    CallPurpose(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Which way energy crosses the border. */
public enum TradeDirection implements Choice {
    EXPORT("exportacion"),
    IMPORT("importacion");

    private final String code;

    TradeDirection(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

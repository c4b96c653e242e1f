package cotejo.rules.offering;

import cotejo.rules.text.Choice;

/** How a plant's units are priced at one point of its curve. */
public enum Pricing implements Choice {
    /** Each unit at its own offer of each day. */
    AS_OFFERED("vigente"),
    SINGLE("unico");

    private final String code;

    Pricing(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

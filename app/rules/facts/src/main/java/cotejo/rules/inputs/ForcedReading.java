package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** When a unit that provides RRO counts as forced. */
public enum ForcedReading implements Choice {
    OPERATING_COST("costo_operativo"),
    ALSO_VARIABLE_COST("cvg_sobre_poe");

    private final String code;

    ForcedReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

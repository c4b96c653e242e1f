package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** How the lower limit on a consumer's growth is taken from the falling ones. */
public enum LowerGrowthReading implements Choice {
    MEAN("solo_promedio"),
    LESS_DEVIATION("menos_desviacion");

    private final String code;

    LowerGrowthReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

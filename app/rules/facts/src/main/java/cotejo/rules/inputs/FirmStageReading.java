package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** How long a stage is where firm energy comes from the simulation. */
public enum FirmStageReading implements Choice {
    MONTH("mes"),
    WEEK("semana");

    private final String code;

    FirmStageReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** Whether the simulation's powers leave room for the regulating reserve. */
public enum StudyReserveReading implements Choice {
    WHOLE_POWER("sin_descontar"),
    LESS_RESERVE("descontada");

    private final String code;

    StudyReserveReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

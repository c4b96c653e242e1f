package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** Whether an RRO failure of ten minutes or less costs its hours. */
public enum ShortFailureReading implements Choice {
    TOLERATED("tolerada"),
    LOSES_HOURS("pierde_hora");

    private final String code;

    ShortFailureReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

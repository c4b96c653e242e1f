package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** Whose fault it was that a power test ended early. */
public enum InterruptionCause implements Choice {
    EXTERNAL("ajena"),
    OWN("propia");

    private final String code;

    InterruptionCause(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

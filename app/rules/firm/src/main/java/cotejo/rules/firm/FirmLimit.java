package cotejo.rules.firm;

import cotejo.rules.text.Choice;

/** What sets a unit's firm offer. */
public enum FirmLimit implements Choice {
    AVAILABILITY("disponibilidad"),
    RENEWABLE_FUEL("combustible"),
    ENERGY("energia"),
    DECLARED("declarada"),
    NO_CERTIFICATE("sin_certificado"),
    PHASE_IN("gradualidad");

    private final String code;

    FirmLimit(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

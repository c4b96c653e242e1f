package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** How hydrological series are ordered to find a plant's firm energy. */
public enum FirmEnergyReading implements Choice {
    SYSTEM_SERIES("serie_comun"),
    OWN_SERIES("serie_propia");

    private final String code;

    FirmEnergyReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

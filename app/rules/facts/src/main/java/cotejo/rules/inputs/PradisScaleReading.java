package cotejo.rules.inputs;

import cotejo.rules.text.Choice;

/** How a PRADIS criterion is put on a common scale. */
public enum PradisScaleReading implements Choice {
    SHARE_OF_TOTAL("participacion"),
    SCALED_TO_LARGEST("relativa_al_maximo");

    private final String code;

    PradisScaleReading(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.explain;

import cotejo.rules.text.Choice;

/** The kinds of data that a figure rests on. */
public enum Support implements Choice {
    MEASURED("medido"),
    PROGRAMMED("programado"),
    BOTH("medido_y_programado"),
    ASSUMED("supuesto"),
    MEASURED_AND_ASSUMED("medido_con_supuestos"),
    PROGRAMMED_AND_ASSUMED("programado_con_supuestos"),
    ALL("mixto_con_supuestos");

    private final String code;

    Support(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

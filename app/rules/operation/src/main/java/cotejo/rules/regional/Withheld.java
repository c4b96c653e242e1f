package cotejo.rules.regional;

import cotejo.rules.text.Choice;

/** Why undispatched power may not be exported (NCC-1 1.4.5.1 b). */
public enum Withheld implements Choice {
    RRO("ofrece_rro"),
    FAST_RESERVE("presta_rra"),
    UNAVAILABLE("indisponible"),
    STOPPED("parada_lenta"),
    BACKING_A_TEST("respalda_prueba"),
    WIND_OR_SUN("viento_o_sol"),
    PACKET("con_paquete"),
    HYBRID("hibrida"),
    NOT_SPILLING("sin_vertimiento");

    private final String code;

    Withheld(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.eligibility;

import cotejo.rules.text.Choice;

/** What a unit must show to provide RRO, or a large user to offer interruptible demand. */
public enum Requirement implements Choice {
    RANGE("req_rango"),
    RAMP("req_rampa"),
    DEAD_BAND("req_banda_muerta"),
    RESPONSE("req_respuesta"),
    HOLDS_UP("req_sostiene_subir"),
    HOLDS_DOWN("req_sostiene_bajar"),
    PRIMARY("req_primaria"),
    SECOND_CHANNEL("req_canal"),
    TELEMETRY("req_telemetria"),
    WATER_TELEMETRY("req_cota_caudal"),
    CONTROL_AREA("req_area"),
    ONE_PLANT("req_una_central"),
    ONE_COST("req_un_costo"),
    OWN_METERS("req_medidores"),
    LARGE_USER("req_gran_usuario"),
    HIGH_VOLTAGE("req_alta_tension"),
    RECORDS("req_registros"),
    BACKUP_POWER("req_respaldo"),
    TEST_IN_TIME("req_prueba"),
    ENABLED_AGAIN("req_rehabilitacion"),
    FEW_DEFAULTS("req_sin_veto");

    private final String code;

    Requirement(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

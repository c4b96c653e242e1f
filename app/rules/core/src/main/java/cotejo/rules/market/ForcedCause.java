package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Why a unit ran out of merit (NCC-5 5.4 and 5.5). */
public enum ForcedCause implements Choice {
    OPERATOR("amm"),
    SECURITY("seguridad"),
    RESERVE("reserva"),
    MAIN_GRID("transmision_principal"),
    SECONDARY_GRID("transmision_secundaria"),
    EXISTING_CONTRACT("contrato_existente"),
    FIRM_IMPORT("importacion_firme"),
    OWN_REQUEST("propio"),
    START_STOP("arranque_parada"),
    SPOT_IMPORT("importacion_oportunidad"),
    EXPORT("exportacion"),
    CONSUMER("consumidor"),
    /** Hydro run for downstream needs, reservoir limits or to avoid spill, which is not forced (5.2). */
    WATER_RELEASE("hidraulica"),
    REMAINDER("diferencia_poe");

    private final String code;

    ForcedCause(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

package cotejo.rules.market;

import cotejo.rules.text.Choice;

/** Everything that the norms give a time for. NCC-5's amendment gives none. */
public enum Deadline implements Choice {
    DEMAND_DECLARATION("declaracion_demanda"),
    DEMAND_CHECK("verificacion_demanda"),
    DEMAND_CLARIFICATION("aclaracion_demanda"),
    DEMAND_REPORT("informe_demanda"),
    DEMAND_RULING("resolucion_demanda"),
    YEARLY_DATA("datos_plp"),
    POND_REPORT("informe_embalse"),
    INTERRUPTIBLE_ENABLING("habilitacion_di"),
    PROVISIONAL_PROGRAMME("plp_provisoria"),
    PROGRAMME_COMMENTS("observaciones_plp"),
    FINAL_PROGRAMME("plp_definitiva"),
    CHANGES("cambios_reprogramacion"),
    REGIONAL_MAINTENANCE_PLAN("plan_rtr"),
    PROVISIONAL_REVISION("reprogramacion_provisoria"),
    REVISION_COMMENTS("observaciones_reprogramacion"),
    FINAL_REVISION("reprogramacion_definitiva"),
    RESERVOIR_OUTLOOK("proyeccion_embalses"),
    WEEKLY_DATA("datos_semanales"),
    RRO_OFFER("oferta_rro"),
    RRA_OFFER("oferta_rra"),
    AGC_VALUES("valores_agc"),
    WEEKLY_HYDRO_REQUEST("pedido_hidro_semanal"),
    WEEKLY_PROGRAMME("programa_semanal"),
    DAILY_DATA("datos_diarios"),
    DAILY_HYDRO_REQUEST("pedido_hidro_diario"),
    EXPORTABLE_POWER("potencia_exportable"),
    PRICE_UPDATE("precio_mer"),
    REGIONAL_OFFERS("ofertas_mer"),
    TO_REGIONAL_OPERATOR("envio_eor"),
    DAILY_PROGRAMME("programa_del_dia"),
    DAILY_REPORT("informe_diario"),
    AFTER_LATE_REGIONAL("programa_tras_eor"),
    REGIONAL_MAINTENANCE("mantenimiento_rtr"),
    MODEL_OBJECTION("objecion_modelo"),
    PROGRAMME_OBJECTION("objecion_programa"),
    INFLOW_CHANGE("cambio_aportes"),
    HYDRO_COMPLAINT("queja_hidro"),
    HYBRID_EXPLANATION("aclaracion_gha"),
    TEST_READINGS("lecturas_prueba"),
    POSTPONED_TEST("prueba_pospuesta"),
    RETEST("prueba_con_caudal"),
    SHORTFALL("contratar_faltante"),
    RRO_APPLICATION("solicitud_rro"),
    TELEMETRY_REPORT("informe_telemetria");

    private final String code;

    Deadline(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}

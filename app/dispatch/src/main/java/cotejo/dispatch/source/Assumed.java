package cotejo.dispatch.source;

import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;

/** What the dispatch takes for granted where the case is silent. */
public enum Assumed implements Choice {
    NO_DYNAMICS("sin_limites", "assumed.noDynamics"),
    NO_START_COST("sin_costo_arranque", "assumed.noStartCost"),
    KEEPS_STATE("estado_del_programa", "assumed.keepsState"),
    KEEPS_FORCED("forzada_del_programa", "assumed.keepsForced"),
    KEEPS_POWER("sin_costo", "assumed.keepsPower"),
    KEEPS_MARGIN("margen_del_programa", "assumed.keepsMargin"),
    HYDRO_RANGE("rango_hidro", "assumed.hydroRange"),
    IMPORT_CEILING("importacion_del_programa", "assumed.importCeiling"),
    WIDENED("limite_ampliado", "assumed.widened"),
    RRO_RANGE("rango_rro", "assumed.rroRange"),
    RRO_NEED("necesidad_rro", "assumed.rroNeed"),
    MEASURED_RESOURCE("recurso_medido", "assumed.measuredResource"),
    PART_OF_PACKET("parte_del_paquete", "assumed.partOfPacket"),
    INITIAL_STATE("estado_inicial", "assumed.initialState"),
    LOSS_FACTOR("fpne_uno", "assumed.lossFactor"),
    FAILURE_COST("costo_falla", "assumed.failureCost"),
    LEFT_OUT("fuera_del_despacho", "assumed.leftOut"),
    EVEN_EXCHANGE("intercambio_semanal", "assumed.evenExchange"),
    REPLACED_EXCHANGE("intercambio_sustituido", "assumed.replacedExchange"),
    UNKNOWN_EXCHANGE("intercambio_sin_valor", "assumed.unknownExchange"),
    NO_EXCHANGES("sin_intercambios", "assumed.noExchanges"),
    SURPLUS_BY_COST("recorte_por_costo", "assumed.surplusByCost");

    private final String code;
    private final String key;

    Assumed(String code, String key) {
        this.code = code;
        this.key = key;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public Message message() {
        return Message.of(key);
    }
}

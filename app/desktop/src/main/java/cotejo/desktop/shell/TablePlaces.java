package cotejo.desktop.shell;

import cotejo.desktop.widgets.Place;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.review.MapLine;

/** Where the window shows a table, and a rule's figures. A test follows each of them. */
final class TablePlaces {
    private TablePlaces() {}

    static Place of(String table) {
        return table.equals(MapLine.TABLE.name())
                ? new Place.InMap()
                : new Place.InTable(shownAs(table), null, null, "");
    }

    static Place of(Rule rule) {
        return of(
                switch (rule) {
                    case TIME_BANDS, ENERGY_MERIT -> "energia_merito";
                    case PROGRAMME_TOTALS -> "programa_diario";
                    case PROGRAMME_CHECKS -> "preguntas";
                    case PRICE_CHECK, FORCED_SETS_NO_PRICE -> "poe_verificacion";
                    case REAL_PRICE -> "poe_real";
                    case PROGRAMME_CHANGES -> "cambios";
                    case MARKET_TREND -> "mercado_mensual";
                    case LEAST_COST, FAILURE_COST, CURTAILMENT, HYBRID_STORAGE -> "despacho_horario";
                    case RRO_ALLOCATION -> "despacho_rro";
                    case LONG_TERM, LOAD_BLOCKS, HYDROLOGIES -> "largo_plazo";
                    case PROGRAMME_COST, EFFICIENT_COST -> "largo_plazo_costos";
                    case COST_FORMULA, FROZEN_METHOD, LIKE_COSTS -> "costos_variables";
                    case YEARLY_DECLARATIONS -> "declaraciones";
                    case DEADLINES -> "calendario";
                    case EXPORTABLE -> "mer_exportable";
                    case DEFAULT_REGIONAL_PRICE -> "mer_horario";
                    case REDISPATCH -> "redespacho_causas";
                    case REGIONAL_EVENTS -> "mer_recortes";
                    case MERIT_IN_REAL_TIME -> "fuera_de_merito";
                    case ORDERS, UNDER_ORDERS, CALLED_SHORT -> "ordenes_despacho";
                    case DAILY_REPORT -> "posdespacho";
                    case HYDRO_CLASS, POND_REPORT -> "hidro_clasificacion";
                    case PACKET_LIMITS -> "hidro_paquetes";
                    case PEAK_SHAVING -> "hidro_empuntado";
                    case POWER_SOLD -> "hidro_potencia_vendida";
                    case RENEWABLE_CEILING -> "techo_renovable";
                    case SURPLUS_SHARES -> "recorte_renovable";
                    case HYBRID_WITHDRAWAL -> "gha_retiros";
                    case INJECTION_OFFERS, WITHDRAWAL_OFFERS -> "mer_ofertas";
                    case FIRM_REGIONAL_CONTRACT -> "mer_contratos";
                    case FIRM_OFFER, RENEWABLE_FUEL, FIRM_ENERGY, EXISTING_FIRM_OFFER -> "oferta_firme";
                    case EFFICIENT_STUDY,
                            EFFICIENT_RUNS,
                            EFFICIENT_OFFER,
                            LASTING_CONSTRAINT,
                            OTHER_USES,
                            FIRM_IMPORT_TERMS -> "oferta_firme_eficiente";
                    case PRODUCER_BALANCE -> "oferta_firme_productores";
                    case MID_YEAR, HARVEST -> "oferta_firme_periodos";
                    case POWER_TEST_PERIOD, TEST_PROGRAMME -> "programa_pruebas";
                    case TEST_FLOW, POWER_TEST_FACTOR, POWER_TEST -> "pruebas_potencia";
                    case TEST_ENERGY -> "pruebas_energia";
                    case PRADIS_CHANCES -> "pradis";
                    case PRADIS_DRAW -> "pradis_sorteos";
                    case PRADIS_HISTORY -> "pradis_criterios";
                    case PRADIS_AUDIT -> "pradis_auditoria";
                    case TEST_NOTICE, TEST_READINGS, TEST_RESULT, REPEATED_BREACH -> "pruebas_disponibilidad";
                    case UNIT_STATE -> "indisponibilidad_imputada";
                    case PROJECTED_PEAK -> "demanda_maxima";
                    case DEMAND_GROWTH, DEMAND_CHECK, FIRM_DEMAND, NEW_DEMAND -> "demanda_firme";
                    case AVAILABILITY -> "disponibilidad";
                    case THERMAL_COST,
                            CONTRACT_COST,
                            HYDRO_COST,
                            RENEWABLE_SURPLUS,
                            RENEWABLE_COST,
                            OVERCOST,
                            WATER_RELEASE,
                            OVERCOST_TO_BUYER -> "forzada";
                    case FORCED_REMAINDER,
                            FORCED_BY_OPERATOR,
                            MAIN_GRID,
                            SECONDARY_GRID,
                            START_STOP,
                            MINIMUM_PURCHASE,
                            OWN_REQUEST,
                            FORCED_FOR_RESERVE,
                            FORCED_FOR_SECURITY,
                            FIRM_IMPORT,
                            SPOT_IMPORT,
                            CONSUMER_BREACH,
                            EXISTING_CONTRACT,
                            FORCED_FOR_EXPORT,
                            FORCED_BY_RRO,
                            FORCED_BY_RRA -> "forzada_por_causa";
                    case REGULATING_BALANCE, REGULATING_PURCHASE, REGULATING_SURPLUS, REGULATING_SHORTFALL ->
                        "rrr_horario";
                    case RRO_SUBSTITUTION -> "rro_sustituciones";
                    case RRO_CAP, RRO_OFFER -> "rro_ofertas";
                    case AGC_INVESTMENT -> "inversion_agc";
                    case SPINNING_RESERVE -> "reserva_rodante";
                    case INTERRUPTIBLE_OFFER,
                            INTERRUPTED_ENERGY,
                            INTERRUPTIBLE_PAY,
                            INTERRUPTIBLE_DEFAULT,
                            INTERRUPTIBLE_BAR -> "interrumpible";
                    case REACTIVE_DEFICIT, REACTIVE_CHARGE -> "reactiva";
                    case BLACK_START -> "arranque_negro";
                    case STATEMENT, RRO_CHARGE, RRA_CHARGE -> "liquidacion";
                    case FILING -> "diferencias";
                    case RRO_AUDIT, RRO_MARGIN_LIMITS, RRO_PAY, RRO_FAILURE, RRO_RETURN, BACKUP_AGC, RRO_GROUP ->
                        "rro_horario";
                    case AGC_TRACKING -> "agc_eventos";
                    case METER_SPLIT -> "reparto_medidor";
                    case RRO_ELIGIBILITY, RRO_APPLICATION -> "rro_habilitacion";
                    case TUNING_MARGIN, TUNING_CHARGE -> "rro_sintonizacion";
                    case INTERRUPTIBLE_ELIGIBILITY -> "interrumpible_habilitacion";
                    case RRA_ADMISSION, RRA_OFFER_TERMS, RRA_MERIT, RRA_PAY, RRA_PENALTY -> "rra_merito";
                    case RRA_NEED -> "rra_minimo";
                    case RRA_CALL -> "rra_convocatorias";
                });
    }

    /** These have no tab of their own, and are drawn on that of another. */
    private static String shownAs(String table) {
        return switch (table) {
            case "indicadores" -> "preguntas";
            case "pradis_auditoria" -> "pradis_frecuencias";
            case "fallas_propuestas" -> "agc_eventos";
            default -> table;
        };
    }
}

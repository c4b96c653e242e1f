package cotejo.rules.inputs;

import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;

/** The kinds of data on the map of a case. */
public enum DataKind implements Choice {
    PROGRAMME("mapa_programa"),
    OWNERS("mapa_propietarios"),
    COSTS("mapa_costos"),
    PRICE("mapa_poe"),
    EARLIER_PRICES("mapa_poe_anterior"),
    GENERATION("mapa_generacion"),
    DEMAND("mapa_demanda"),
    RRO_OFFERS("mapa_ofertas_rro"),
    RRO_MARGINS("mapa_margenes_rro"),
    RRO_FAILURES("mapa_fallas_rro"),
    RRA_OFFERS("mapa_ofertas_rra"),
    FORCED("mapa_forzada"),
    REGULATING("mapa_regulante"),
    OUTAGES("mapa_indisponibilidades"),
    ORDERS("mapa_ordenes"),
    PRADIS("mapa_pradis"),
    STATEMENT("mapa_liquidacion");

    private final String code;

    DataKind(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    /** Where it is loaded. */
    public Sheet sheet() {
        return switch (this) {
            case PROGRAMME -> ProgrammeSystem.SHEET;
            case OWNERS -> Owners.SHEET;
            case COSTS -> VariableCosts.SHEET;
            case PRICE -> SpotPrices.SHEET;
            case EARLIER_PRICES -> MonthlyPrices.SHEET;
            case GENERATION -> Generation.SHEET;
            case DEMAND -> Demand.SHEET;
            case RRO_OFFERS -> RroOffers.SHEET;
            case RRO_MARGINS -> RroAssignments.SHEET;
            case RRO_FAILURES -> RroFailures.SHEET;
            case RRA_OFFERS -> RraOffers.SHEET;
            case FORCED -> ForcedGeneration.SHEET;
            case REGULATING -> RegulatingReserve.SHEET;
            case OUTAGES -> Outages.SHEET;
            case ORDERS -> DispatchOrders.SHEET;
            case PRADIS -> PradisCriteria.SHEET;
            case STATEMENT -> FiledStatement.SHEET;
        };
    }

    /** What loading it gives. */
    public Message unlocks() {
        return Message.of(
                switch (this) {
                    case PROGRAMME -> "unlock.programme";
                    case OWNERS -> "unlock.owners";
                    case COSTS -> "unlock.costs";
                    case PRICE -> "unlock.price";
                    case EARLIER_PRICES -> "unlock.earlierPrices";
                    case GENERATION -> "unlock.generation";
                    case DEMAND -> "unlock.demand";
                    case RRO_OFFERS -> "unlock.rroOffers";
                    case RRO_MARGINS -> "unlock.rroMargins";
                    case RRO_FAILURES -> "unlock.rroFailures";
                    case RRA_OFFERS -> "unlock.rraOffers";
                    case FORCED -> "unlock.forced";
                    case REGULATING -> "unlock.regulating";
                    case OUTAGES -> "unlock.outages";
                    case ORDERS -> "unlock.orders";
                    case PRADIS -> "unlock.pradis";
                    case STATEMENT -> "unlock.statement";
                });
    }
}

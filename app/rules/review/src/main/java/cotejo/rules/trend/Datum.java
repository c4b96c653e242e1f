package cotejo.rules.trend;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Choice;

/** What a daily programme declares of a unit, as far as its changes are followed. */
public enum Datum implements Choice {
    COST("cvg"),
    RRO_OFFER("oferta_rro"),
    AVAILABLE_POWER("potencia_disponible"),
    MAXIMUM_POWER("potencia_maxima"),
    MINIMUM_POWER("potencia_minima");

    private final String code;

    Datum(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    public Measure measure() {
        return column().term().measure();
    }

    Sheet sheet() {
        return switch (this) {
            case COST -> VariableCosts.SHEET;
            case RRO_OFFER -> RroOffers.SHEET;
            case AVAILABLE_POWER -> AvailablePower.SHEET;
            case MAXIMUM_POWER -> Units.SHEET;
            case MINIMUM_POWER -> ProgrammeLimits.SHEET;
        };
    }

    Column<Double> column() {
        return switch (this) {
            case COST -> VariableCosts.COST;
            case RRO_OFFER -> RroOffers.PRICE;
            case AVAILABLE_POWER -> AvailablePower.POWER;
            case MAXIMUM_POWER -> Units.MAXIMUM_POWER;
            case MINIMUM_POWER -> ProgrammeLimits.MINIMUM;
        };
    }
}

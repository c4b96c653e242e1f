package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.RegionalOffer;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** Opportunity offers to the regional market. */
public final class RegionalOffers {
    public static final Column<RegionalOffer> TYPE = Column.of("tipo", ValueType.choice(RegionalOffer.class));
    public static final Column<String> NODE = Column.of("nodo", ValueType.TEXT).optional();
    public static final Column<Double> POWER = Column.number("mw", Measure.MW, Limits.POSITIVE);
    public static final Column<Double> PRICE =
            Column.number("precio", Measure.USD_PER_MWH, Limits.NOT_NEGATIVE).optional();
    public static final Column<Double> BACKING =
            Column.number("respaldo_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();

    public static final Sheet SHEET = Sheet.keyed(
                    "OfertasMER", Common.DAY, Common.HOUR, Participants.PARTICIPANT, TYPE, NODE)
            .with(POWER, PRICE, CapacityContracts.UNIT, BACKING, Common.SUBMITTED)
            .alsoKeyedBy(CapacityContracts.UNIT);

    private RegionalOffers() {}
}

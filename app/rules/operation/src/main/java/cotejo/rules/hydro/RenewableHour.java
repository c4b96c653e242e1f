package cotejo.rules.hydro;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Inflows;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;

/** NCC-1 A1.2.8.1: the renewable power on offer in an hour, against the most that the market can take. */
public record RenewableHour(MarketHour hour, Quantity supply, Quantity ceiling, Quantity surplus, List<Share> shares) {
    public static final ResultTable<RenewableHour> TABLE = ResultTable.<RenewableHour>named(
                    "techo_renovable", Inflows.SHEET, Demand.SHEET)
            .byHour(RenewableHour::hour)
            .with(Field.figure("recurso_mw", Measure.MW, RenewableHour::supply))
            .with(Field.figure("techo_mw", Measure.MW, RenewableHour::ceiling))
            .with(Field.figure("recorte_mw", Measure.MW, RenewableHour::surplus).summed());

    /** NCC-1 A1.2.8.2: one plant in an hour in which it must be cut. */
    public record Share(MarketHour hour, UnitCode unit, Quantity supply, Quantity due, Quantity measured) {
        public static final ResultTable<Share> TABLE = ResultTable.<Share>named(
                        "recorte_renovable", Inflows.SHEET, Demand.SHEET, Generation.SHEET)
                .byHour(Share::hour)
                .key(Field.text("unidad", Share::unit))
                .with(Field.figure("despachable_mw", Measure.MW, Share::due))
                .with(Field.figure("recurso_mw", Measure.MW, Share::supply))
                .with(Field.figure("medida_mwh", Measure.MWH, Share::measured));
    }
}

package cotejo.rules.reactive;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.ReactivePower;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** What a unit or a consumer fell short by in an hour, and its share of the hour's cost. */
public record ReactiveDeficit(
        MarketHour hour,
        ParticipantCode participant,
        @Nullable UnitCode unit,
        Quantity deficit,
        Quantity charge) {
    public static final ResultTable<ReactiveDeficit> TABLE = ResultTable.<ReactiveDeficit>named(
                    "reactiva", ReactivePower.OF_UNITS, ReactivePower.OF_CONSUMERS, ReactivePower.COSTS)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("participante", ReactiveDeficit::participant))
            .key(Field.text("unidad", ReactiveDeficit::unit))
            .with(Field.figure("deficit_mvar", Measure.MVAR, ReactiveDeficit::deficit))
            .with(Field.figure("cargo_usd", Measure.USD, ReactiveDeficit::charge)
                    .summed());
}

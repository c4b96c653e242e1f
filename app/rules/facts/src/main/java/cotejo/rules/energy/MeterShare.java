package cotejo.rules.energy;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.TelemeteredEnergy;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One unit's part of its plant's metered energy in an hour. */
public record MeterShare(MarketHour hour, Unit unit, Quantity metered, Quantity telemetered, Quantity energy) {
    public static final ResultTable<MeterShare> TABLE = ResultTable.<MeterShare>named(
                    "reparto_medidor", TelemeteredEnergy.SHEET, Generation.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.text("central", each -> each.unit().plant()))
            .with(Field.figure("medida_central_mwh", Measure.MWH, MeterShare::metered))
            .with(Field.figure("telemedida_mwh", Measure.MWH, MeterShare::telemetered))
            .with(Field.figure("energia_mwh", Measure.MWH, MeterShare::energy).summed())
            .with(Field.support(MeterShare::energy));
}

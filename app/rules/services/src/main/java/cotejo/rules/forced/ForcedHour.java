package cotejo.rules.forced;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.ForcedGeneration;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Basis;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One hour in which a unit ran forced.
 *
 * @param declared its row of {@code GeneracionForzada}, if it has one
 * @param assignments the RRO assignments that forced it, if its cause is the reserve
 */
public record ForcedHour(
        MarketHour hour,
        Unit unit,
        ForcedCause cause,
        Step grounds,
        Quantity energy,
        Quantity cost,
        Quantity spotPrice,
        Quantity nodalPrice,
        Quantity overcost,
        Basis basis,
        @Nullable Row declared,
        List<RroPayment> assignments) {
    public static final ResultTable<ForcedHour> TABLE = ResultTable.<ForcedHour>named(
                    "forzada", ForcedGeneration.SHEET, Generation.SHEET, SpotPrices.SHEET, VariableCosts.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.choice("causa", ForcedCause.class, ForcedHour::cause).explainedBy(ForcedHour::grounds))
            .with(Field.figure("costo_operativo", Measure.USD_PER_MWH, ForcedHour::cost))
            .with(Field.figure("precio_nodal", Measure.USD_PER_MWH, ForcedHour::nodalPrice))
            .with(Field.figure("sobrecosto_usd", Measure.USD, ForcedHour::overcost)
                    .summed())
            .with(Field.figure("energia_mwh", Measure.MWH, ForcedHour::energy).summed())
            .with(Field.figure("poe", Measure.USD_PER_MWH, ForcedHour::spotPrice))
            .with(Field.text("participante", each -> each.unit().owner()))
            .with(Field.text("responsable", each -> each.responsible().orElse(null)))
            .with(Field.choice("base", ForcedHour::basis))
            .with(Field.support(ForcedHour::overcost));

    public Optional<String> responsible() {
        return Optional.ofNullable(declared).flatMap(row -> row.find(Units.RESPONSIBLE));
    }
}

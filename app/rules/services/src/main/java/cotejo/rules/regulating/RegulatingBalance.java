package cotejo.rules.regulating;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One unit's regulating reserve in an hour. {@code amount} is positive where the unit is paid. */
public record RegulatingBalance(
        MarketHour hour,
        Unit unit,
        Quantity provided,
        Quantity required,
        Quantity balance,
        Quantity price,
        Quantity amount,
        Basis basis) {
    public static final ResultTable<RegulatingBalance> TABLE = ResultTable.<RegulatingBalance>named(
                    "rrr_horario", RegulatingReserve.SHEET, Generation.SHEET, SpotPrices.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("aportada_mw", Measure.MW, RegulatingBalance::provided))
            .with(Field.figure("exigida_mw", Measure.MW, RegulatingBalance::required))
            .with(Field.figure("saldo_mw", Measure.MW, RegulatingBalance::balance))
            .with(Field.figure("precio_nodal", Measure.USD_PER_MWH, RegulatingBalance::price))
            .with(Field.figure("monto_usd", Measure.USD, RegulatingBalance::amount)
                    .summed())
            .with(Field.text("participante", each -> each.unit().owner()))
            .with(Field.choice("base", RegulatingBalance::basis));
}

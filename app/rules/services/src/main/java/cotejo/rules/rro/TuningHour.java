package cotejo.rules.rro;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.TuningTests;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** An hour in which a participant tests units, and what it owes beyond the pay of those who covered for them. */
public record TuningHour(
        MarketHour hour,
        ParticipantCode tester,
        Quantity required,
        Quantity assigned,
        Quantity paid,
        Quantity charge,
        Quantity surplus) {
    public static final ResultTable<TuningHour> TABLE = ResultTable.<TuningHour>named(
                    "rro_sintonizacion", TuningTests.SHEET, RroAssignments.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("participante", TuningHour::tester))
            .with(Field.figure("exigida_mw", Measure.MW, TuningHour::required))
            .with(Field.figure("margen_mw", Measure.MW, TuningHour::assigned))
            .with(Field.figure("pago_usd", Measure.USD, TuningHour::paid).summed())
            .with(Field.figure("cargo_usd", Measure.USD, TuningHour::charge).summed())
            .with(Field.figure("excedente_usd", Measure.USD, TuningHour::surplus)
                    .summed());
}

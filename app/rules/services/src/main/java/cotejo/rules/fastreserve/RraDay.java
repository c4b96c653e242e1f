package cotejo.rules.fastreserve;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.List;

/** One day of fast reserve: the list, in order and with the rejected offers last, and its totals. */
public record RraDay(
        LocalDate day,
        List<RraEntry> entries,
        Quantity need,
        Quantity assigned,
        Quantity shortfall,
        Quantity payments,
        Quantity penalties) {
    public static final ResultTable<RraDay> TABLE = ResultTable.<RraDay>named(
                    "rra_diario", RraOffers.SHEET, RraNeeds.SHEET)
            .key(Field.date("fecha", RraDay::day))
            .with(Field.figure("necesidad_kw", Measure.KW, RraDay::need))
            .with(Field.figure("asignada_kw", Measure.KW, RraDay::assigned))
            .with(Field.figure("faltante_kw", Measure.KW, RraDay::shortfall))
            .with(Field.figure("pago_usd", Measure.USD, RraDay::payments).summed())
            .with(Field.figure("multa_usd", Measure.USD, RraDay::penalties).summed());
}

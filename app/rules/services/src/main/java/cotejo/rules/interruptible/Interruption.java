package cotejo.rules.interruptible;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.CallPurpose;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One hour of a call on a block of interruptible demand. */
public record Interruption(
        MarketHour hour,
        Row call,
        Quantity baseline,
        Quantity energy,
        Quantity price,
        Quantity payment,
        Quantity penalty) {
    public static final ResultTable<Interruption> TABLE = ResultTable.<Interruption>named(
                    "interrumpible", InterruptibleCalls.SHEET, InterruptibleOffers.SHEET, Demand.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .key(Field.text("participante", Interruption::user))
            .key(Field.text("bloque", each -> each.call().get(InterruptibleOffers.BLOCK)))
            .key(Field.label(
                    "inicio", ValueType.Kind.DATE_TIME, each -> each.call().get(Common.START)))
            .with(Field.choice("destino", each -> each.call().get(InterruptibleCalls.PURPOSE)))
            .with(Field.label(
                    "cumplio", ValueType.Kind.FLAG, each -> each.call().get(InterruptibleCalls.COMPLIED)))
            .with(Field.figure("patron_mwh", Measure.MWH, Interruption::baseline))
            .with(Field.figure("interrumpida_mwh", Measure.MWH, Interruption::energy)
                    .summed())
            .with(Field.figure("precio", Measure.USD_PER_MWH, Interruption::price))
            .with(Field.figure("pago_usd", Measure.USD, Interruption::payment).summed())
            .with(Field.figure("multa_usd", Measure.USD, Interruption::penalty).summed());

    public ParticipantCode user() {
        return call.get(Participants.PARTICIPANT);
    }

    public boolean isRegional() {
        return call.get(InterruptibleCalls.PURPOSE) == CallPurpose.REGIONAL;
    }
}

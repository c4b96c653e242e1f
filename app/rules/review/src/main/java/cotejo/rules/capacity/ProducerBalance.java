package cotejo.rules.capacity;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.CapacityContracts;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;

/** NCC-2 2.2.5: what a producer may sell against what it has sold, through one stretch of a seasonal year in which neither changes. */
public record ProducerBalance(
        ParticipantCode producer,
        int number,
        LocalDate from,
        Quantity firm,
        Quantity own,
        Quantity reserveSold,
        Quantity reserveBought,
        Quantity total,
        Quantity sold,
        Quantity balance) {
    public static final ResultTable<ProducerBalance> TABLE = ResultTable.<ProducerBalance>named(
                    "oferta_firme_productores", CapacityContracts.SHEET, LoadBlocks.SHEET)
            .key(Field.text("participante", ProducerBalance::producer))
            .key(Field.integer("periodo", ProducerBalance::number).labelled(Message.of("column.numero_periodo")))
            .with(Field.date("desde", ProducerBalance::from))
            .with(Field.figure("saldo_mw", Measure.MW, ProducerBalance::balance))
            .with(Field.figure("eficiente_total_mw", Measure.MW, ProducerBalance::total))
            .with(Field.figure("contratada_mw", Measure.MW, ProducerBalance::sold))
            .with(Field.figure("oferta_firme_eficiente_mw", Measure.MW, ProducerBalance::own))
            .with(Field.figure("reserva_vendida_mw", Measure.MW, ProducerBalance::reserveSold))
            .with(Field.figure("reserva_comprada_mw", Measure.MW, ProducerBalance::reserveBought))
            .with(Field.figure("oferta_firme_mw", Measure.MW, ProducerBalance::firm))
            .with(Field.integer(
                    "anio", each -> Span.SeasonalYear.containing(each.from()).year()));
}

package cotejo.rules.capacity;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** A unit's firm offer from a day within a seasonal year, beside its yearly one. It lasts to {@code until}, or until the next. */
public record DatedOffer(LocalDate from, LocalDate until, DatedGround ground, EfficientOffer offer) {
    public static final ResultTable<DatedOffer> TABLE = ResultTable.<DatedOffer>named(
                    "oferta_firme_periodos", Units.SHEET, Harvests.SHEET)
            .key(Field.text("unidad", each -> each.offer().unit().code()))
            .key(Field.date("desde", DatedOffer::from))
            .key(Field.choice("motivo", DatedGround.class, DatedOffer::ground))
            .with(Field.date("hasta", DatedOffer::until))
            .with(Field.figure(
                    "potencia_maxima_mw",
                    Measure.MW,
                    each -> each.offer().unit().figure(Units.MAXIMUM_POWER)))
            .with(Field.figure(
                    "oferta_firme_mw", Measure.MW, each -> each.offer().firm()))
            .with(Field.figure(
                    "oferta_firme_eficiente_mw",
                    Measure.MW,
                    each -> each.offer().efficient()));
}

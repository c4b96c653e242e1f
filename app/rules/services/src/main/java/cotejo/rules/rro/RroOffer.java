package cotejo.rules.rro;

import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.market.Basis;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;

/** An RRO offer on one day, against that day's cap. */
public record RroOffer(LocalDate day, UnitCode unit, Quantity offered, Quantity cap, Derived price, Basis basis) {
    public static final ResultTable<RroOffer> TABLE = ResultTable.<RroOffer>named("rro_ofertas", RroOffers.SHEET)
            .key(Field.date("fecha", RroOffer::day))
            .key(Field.text("unidad", RroOffer::unit))
            .with(Field.figure("precio_ofertado", Measure.USD_PER_MW_HOUR, RroOffer::offered))
            .with(Field.figure("tope", Measure.USD_PER_MW_HOUR, RroOffer::cap))
            .with(Field.figure("precio", Measure.USD_PER_MW_HOUR, RroOffer::price))
            .with(Field.label(
                    "sobre_tope", ValueType.Kind.FLAG, offer -> offer.cap().isKnown() ? offer.isAboveCap() : null))
            .with(Field.choice("base", RroOffer::basis));

    public boolean isAboveCap() {
        return offered.exceeds(cap);
    }
}

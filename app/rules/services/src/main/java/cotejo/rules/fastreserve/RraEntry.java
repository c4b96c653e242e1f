package cotejo.rules.fastreserve;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.inputs.RraNeeds;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.RraState;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One fast-reserve offer on one day: its verdict, its place in the list and its money. */
public record RraEntry(
        LocalDate day,
        Unit unit,
        Decision verdict,
        Step ranking,
        Quantity factor,
        Quantity offered,
        Quantity price,
        Quantity minutes,
        Quantity assigned,
        Quantity payment,
        Quantity penalty,
        @Nullable RraState state) {
    public static final ResultTable<RraEntry> TABLE = ResultTable.<RraEntry>named(
                    "rra_merito", RraOffers.SHEET, RraNeeds.SHEET, Units.SHEET)
            .key(Field.date("fecha", RraEntry::day))
            .key(Field.text("unidad", entry -> entry.unit().code()))
            .with(Field.choice("rechazo", Rejection.class, RraEntry::rejection).explainedBy(RraEntry::verdict))
            .with(Field.integer("posicion", RraEntry::position).explainedBy(RraEntry::ranking))
            .with(Field.figure("fpon", Measure.RATIO, RraEntry::factor))
            .with(Field.figure("asignada_kw", Measure.KW, RraEntry::assigned).summed())
            .with(Field.figure("pago_usd", Measure.USD, RraEntry::payment).summed())
            .with(Field.figure("multa_usd", Measure.USD, RraEntry::penalty).summed())
            .with(Field.choice("estado", RraEntry::state))
            .with(Field.figure("ofertada_kw", Measure.KW, RraEntry::offered))
            .with(Field.figure("precio_ofertado", Measure.USD_PER_KW_MONTH, RraEntry::price))
            .with(Field.figure("minutos", Measure.MINUTES, RraEntry::minutes))
            .with(Field.text("participante", entry -> entry.unit().owner()));

    public @Nullable Rejection rejection() {
        return verdict.value() instanceof Rejection rejection ? rejection : null;
    }

    public @Nullable Integer position() {
        return ranking.result().orElse(null) instanceof Integer position ? position : null;
    }
}

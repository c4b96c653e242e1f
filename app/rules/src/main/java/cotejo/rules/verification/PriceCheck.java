package cotejo.rules.verification;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import org.jspecify.annotations.Nullable;

/** One hour's published POE beside the one that its programme gives. */
public record PriceCheck(
        MarketHour hour,
        Quantity published,
        Quantity computed,
        @Nullable UnitCode marginal,
        @Nullable Obstacle obstacle,
        @Nullable Message detail) {
    public static final ResultTable<PriceCheck> TABLE = ResultTable.<PriceCheck>named(
                    "poe_verificacion", ProgrammeGeneration.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .with(Field.figure("publicado", Measure.USD_PER_MWH, PriceCheck::published))
            .with(Field.figure("calculado", Measure.USD_PER_MWH, PriceCheck::computed))
            .with(Field.text("marginal", PriceCheck::marginal).explainedBy(PriceCheck::computed))
            .with(Field.label(
                    "coincide",
                    ValueType.Kind.FLAG,
                    each -> (each.published().isKnown() && each.computed().isKnown()) ? each.matches() : null))
            .with(Field.choice("obstaculo", PriceCheck::obstacle))
            .with(Field.text("detalle", PriceCheck::detail));

    /** To the cent. */
    static boolean same(Figure one, Figure other) {
        return Math.abs(one.value() - other.value()) < 0.005;
    }

    public boolean matches() {
        return same(published, computed);
    }
}

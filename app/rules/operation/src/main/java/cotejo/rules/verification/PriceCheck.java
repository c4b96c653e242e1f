package cotejo.rules.verification;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One hour's published POE beside the one that its programme gives.
 *
 * @param stack every unit that runs, the dearest first; made again when it is asked for, since a month has a hundred thousand
 */
public record PriceCheck(
        MarketHour hour,
        Quantity published,
        Quantity computed,
        @Nullable UnitCode marginal,
        @Nullable Obstacle obstacle,
        @Nullable Message detail,
        Supplier<List<RunningUnit>> stack) {
    public static final ResultTable<PriceCheck> TABLE = ResultTable.<PriceCheck>named(
                    "poe_verificacion", ProgrammeGeneration.SHEET)
            .key(Field.date("fecha", each -> each.hour().day()))
            .key(Field.integer("hora", each -> each.hour().hour()))
            .with(Field.figure("publicado", Measure.USD_PER_MWH, PriceCheck::published))
            .with(Field.figure("calculado", Measure.USD_PER_MWH, PriceCheck::computed))
            .with(Field.text("marginal", PriceCheck::marginal).explainedBy(PriceCheck::wholeStack))
            .with(Field.label("coincide", ValueType.Kind.FLAG, each -> each.isMade() ? each.matches() : null))
            .with(Field.choice("obstaculo", PriceCheck::obstacle))
            .with(Field.text("detalle", PriceCheck::detail))
            .with(Field.support(PriceCheck::computed));

    public PriceCheck(
            MarketHour hour,
            Quantity published,
            Quantity computed,
            @Nullable UnitCode marginal,
            @Nullable Obstacle obstacle,
            @Nullable Message detail) {
        this(hour, published, computed, marginal, obstacle, detail, List::of);
    }

    /** To the cent. */
    static boolean same(Figure one, Figure other) {
        return Math.abs(one.value() - other.value()) < 0.005;
    }

    public boolean matches() {
        return same(published, computed);
    }

    /** Whether there were two prices to compare. */
    public boolean isMade() {
        return published.isKnown() && computed.isKnown();
    }

    public boolean isExplained() {
        return matches() || obstacle == Obstacle.OTHER_BAND_ORDER;
    }

    private Step wholeStack() {
        return marginal == null
                ? computed
                : new Decision(
                        Term.of("column.marginal"),
                        List.of(hour),
                        marginal,
                        Rule.PRICE_CHECK.clause(),
                        Message.of("poe.stack"),
                        stack.get().stream().map(RunningUnit::explanation).toList());
    }
}

package cotejo.rules.regional;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.PreDispatch;
import cotejo.rules.inputs.RegionalOffers;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import org.jspecify.annotations.Nullable;

/** NCC-1 1.4.5.1 b: a unit's undispatched power in an hour. {@code withheld} holds why it may not be exported, if it may not. */
public record Spare(
        MarketHour hour,
        Unit unit,
        Quantity power,
        @Nullable Decision withheld,
        Basis basis) {
    private static final Term EXPORTABLE = new Term("column.exportable_mw", Measure.MW);

    public static final ResultTable<Spare> TABLE = ResultTable.<Spare>named(
                    "mer_exportable", PreDispatch.SHEET, RegionalOffers.SHEET)
            .byHour(Spare::hour)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("exportable_mw", Measure.MW, Spare::exportable).summed())
            .with(Field.figure("sin_despachar_mw", Measure.MW, Spare::power).summed())
            .with(Field.choice("exclusion", Withheld.class, Spare::reason).explainedBy(Spare::exportable))
            .with(Field.choice("base", Spare::basis));

    /** By the case's own pre-dispatch. */
    public Spare(MarketHour hour, Unit unit, Quantity power, @Nullable Decision withheld) {
        this(hour, unit, power, withheld, Basis.OWN);
    }

    public @Nullable Withheld reason() {
        return withheld == null ? null : (Withheld) withheld.value();
    }

    public Quantity exportable() {
        return withheld == null
                ? power.as(EXPORTABLE, Rule.EXPORTABLE.clause(), unit.code(), hour)
                : Figure.of(0)
                        .as(EXPORTABLE, Rule.EXPORTABLE.clause(), unit.code(), hour)
                        .because(withheld.reason(), withheld.operands());
    }

    double exportableMegawatts() {
        return withheld == null ? power.value() : 0;
    }
}

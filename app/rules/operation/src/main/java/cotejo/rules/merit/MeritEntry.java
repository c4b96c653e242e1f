package cotejo.rules.merit;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit's place in the merit list of a day and band. It has no position when its cost is not computable. */
public record MeritEntry(
        LocalDate day,
        Band band,
        Unit unit,
        @Nullable Integer position,
        Quantity variableCost,
        Derived cost,
        Quantity netPower,
        Quantity runningTotal,
        Quantity filedCost,
        Basis basis) {
    public static final ResultTable<MeritEntry> TABLE = ResultTable.<MeritEntry>named(
                    "energia_merito", VariableCosts.SHEET, Units.SHEET)
            .key(Field.date("fecha", MeritEntry::day))
            .key(Field.choice("banda", MeritEntry::band))
            .key(Field.text("unidad", entry -> entry.unit().code()))
            .with(Field.integer("posicion", MeritEntry::position).explainedBy(MeritEntry::ranking))
            .with(Field.figure("costo_referido", Measure.USD_PER_MWH, MeritEntry::cost))
            .with(Field.figure("acumulado_mw", Measure.MW, MeritEntry::runningTotal))
            .with(Field.figure("cvg", Measure.USD_PER_MWH, MeritEntry::variableCost))
            .with(Field.figure("neta_mw", Measure.MW, MeritEntry::netPower))
            .with(Field.figure("costo_publicado", Measure.USD_PER_MWH, MeritEntry::filedCost)
                    .labelled(Message.of("column.costo_en_la_lista")))
            .with(Field.choice(
                    "tecnologia", entry -> entry.unit().find(Units.TECHNOLOGY).orElse(null)))
            .with(Field.choice("base", MeritEntry::basis))
            .with(Field.support(MeritEntry::cost));

    private Step ranking() {
        return position == null
                ? cost
                : new Decision(
                        Term.of("column.posicion"),
                        cost.about(),
                        position,
                        EnergyMerit.CLAUSE,
                        Message.of("why.meritPosition").with("before", position - 1),
                        List.of(cost));
    }
}

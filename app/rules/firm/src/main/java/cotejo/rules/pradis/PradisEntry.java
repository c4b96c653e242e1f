package cotejo.rules.pradis;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One unit in one week's selection. With an {@code indication} its probability is not the norm's. */
public record PradisEntry(
        LocalDate week,
        UnitCode unit,
        Quantity probability,
        Map<Criterion, Quantity> parts,
        @Nullable Exclusion exclusion,
        Decision selection,
        @Nullable Indication indication) {
    public static final ResultTable<PradisEntry> TABLE = declare();

    public PradisEntry(
            LocalDate week,
            UnitCode unit,
            Quantity probability,
            Map<Criterion, Quantity> parts,
            @Nullable Exclusion exclusion,
            Decision selection) {
        this(week, unit, probability, parts, exclusion, selection, null);
    }

    private static ResultTable<PradisEntry> declare() {
        ResultTable<PradisEntry> table = ResultTable.<PradisEntry>named("pradis", PradisCriteria.SHEET, Units.SHEET)
                .key(Field.date("semana", PradisEntry::week))
                .key(Field.text("unidad", PradisEntry::unit))
                .with(Field.figure("probabilidad", Measure.RATIO, PradisEntry::probability)
                        .summed())
                .with(Field.integer("sorteo", PradisEntry::draw).explainedBy(PradisEntry::selection))
                .with(Field.choice("exclusion", Exclusion.class, PradisEntry::exclusion)
                        .explainedBy(PradisEntry::probability));
        for (Criterion criterion : Criterion.values()) {
            table = table.with(
                    Field.figure(criterion.field(), Measure.RATIO, (PradisEntry entry) -> entry.part(criterion))
                            .summed());
        }
        return Indication.labelling(table, entry -> Optional.ofNullable(entry.indication));
    }

    public Quantity part(Criterion criterion) {
        return parts.getOrDefault(criterion, probability);
    }

    /** The draw that selected the unit, if one did. */
    public @Nullable Integer draw() {
        return selection.value() instanceof Integer number ? number : null;
    }
}

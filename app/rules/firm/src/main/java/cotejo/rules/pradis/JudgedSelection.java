package cotejo.rules.pradis;

import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.PradisCriteria;
import cotejo.rules.inputs.PradisSelections;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** One of the operator's selections, with the chance that it had when it was ordered and whether the audit counts it. */
public record JudgedSelection(
        LocalDate week, UnitCode unit, @Nullable LocalDateTime notice, Quantity probability, Decision judgement) {
    public static final ResultTable<JudgedSelection> TABLE = ResultTable.<JudgedSelection>named(
                    "pradis_selecciones", PradisSelections.SHEET, PradisCriteria.SHEET)
            .key(Field.date("semana", JudgedSelection::week))
            .key(Field.text("unidad", JudgedSelection::unit))
            .with(Field.label("aviso", ValueType.Kind.DATE_TIME, JudgedSelection::notice))
            .with(Field.figure("probabilidad", Measure.RATIO, JudgedSelection::probability))
            .with(Field.choice(
                            "resultado", Judgement.class, (JudgedSelection each) -> (Judgement) each.judgement.value())
                    .explainedBy(JudgedSelection::judgement));
}

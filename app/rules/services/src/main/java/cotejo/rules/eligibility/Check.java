package cotejo.rules.eligibility;

import cotejo.rules.explain.Decision;
import cotejo.rules.inputs.InterruptibleEnablings;
import cotejo.rules.inputs.RroEnablings;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One requirement, set against what a unit's or a large user's file says. */
public record Check(String subject, Requirement requirement, Compliance result, Decision verdict) {
    public static final ResultTable<Check> RRO = table("rro_habilitacion", "unidad", RroEnablings.SHEET);
    public static final ResultTable<Check> INTERRUPTIBLE =
            table("interrumpible_habilitacion", "participante", InterruptibleEnablings.SHEET);

    private static ResultTable<Check> table(String name, String subject, Sheet source) {
        return ResultTable.<Check>named(name, source)
                .key(Field.text(subject, Check::subject))
                .key(Field.choice("requisito", Requirement.class, Check::requirement))
                .with(Field.choice("resultado", Compliance.class, Check::result).explainedBy(Check::verdict))
                .with(Field.text("detalle", (Check each) -> each.verdict().reason())
                        .explainedBy(Check::verdict));
    }
}

package cotejo.dispatch.source;

import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;

/** One assumption about a unit or, with an empty subject, about the system. {@code value} is NaN if it has none. */
public record Assumption(Assumed kind, String subject, double value) {
    public static final ResultTable<Assumption> TABLE = ResultTable.<Assumption>named("despacho_supuestos")
            .key(Field.choice("tipo", Assumption::kind))
            .key(Field.text("unidad", Assumption::subject))
            .with(Field.<Assumption>label(
                            "valor", ValueType.Kind.NUMBER, each -> Double.isNaN(each.value()) ? null : each.value())
                    .ofMixedUnits())
            .with(Field.text("descripcion", each -> each.kind().message()));
}

package cotejo.rules.inputs;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.util.Optional;

/** The sheet in which a case sets parameters and readings. */
public final class Parameters {
    /** Known names are kept in their own spelling, so that "PREFP" and "prefp" are one key. */
    public static final Column<String> NAME = Column.of(
                    "nombre",
                    ValueType.code(
                            String.class,
                            name -> Parameter.named(name).map(Parameter::name).orElse(name)))
            .listing(Parameter.KNOWN);

    /** Text, since its type depends on the name beside it. */
    public static final Column<String> VALUE =
            Column.of("valor", ValueType.TEXT).declaredBy(row -> valueColumn(row.get(NAME)));

    public static final Sheet SHEET =
            Sheet.keyed("Parametros", NAME, Common.FROM).with(VALUE).checking(Parameters::valueSuitsName);

    private Parameters() {}

    /** How the value beside a name is to be read. */
    public static Column<?> valueColumn(String name) {
        return Parameter.named(name).<Column<?>>map(Parameter::declaration).orElse(VALUE);
    }

    private static Optional<Problem> valueSuitsName(Row row) {
        try {
            valueColumn(row.get(NAME)).parse(row.get(VALUE));
            return Optional.empty();
        } catch (BadValue e) {
            return Optional.of(row.problem(VALUE, e.reason()));
        }
    }
}

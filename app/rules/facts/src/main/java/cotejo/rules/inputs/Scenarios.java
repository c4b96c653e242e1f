package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.util.Optional;
import java.util.stream.Stream;

/** The overrides of each named scenario. No figure of the base rests on them. */
public final class Scenarios {
    public static final Column<String> NAME = Column.of("escenario", ValueType.TEXT);
    public static final Column<String> TARGET = Column.of("hoja", ValueType.TEXT);
    public static final Column<String> KEY = Column.of("clave", ValueType.TEXT).optional();
    public static final Column<String> COLUMN =
            Column.of("columna", ValueType.TEXT).optional();
    public static final Column<String> VALUE =
            Column.of("valor", ValueType.TEXT).optional();
    public static final Column<Double> FACTOR =
            Column.number("factor", Measure.RATIO, Limits.ANY).optional();
    public static final Column<Boolean> REMOVE =
            Column.of("quitar", ValueType.FLAG).byDefault(false);
    public static final Sheet SHEET = Sheet.keyed("Escenarios", NAME, TARGET, KEY, COLUMN)
            .with(VALUE, FACTOR, REMOVE)
            .checking(Scenarios::doesOneThing);

    private Scenarios() {}

    private static Optional<Problem> doesOneThing(Row row) {
        return Stream.of(row.given(VALUE).isPresent(), row.given(FACTOR).isPresent(), row.get(REMOVE))
                                .filter(given -> given)
                                .count()
                        == 1
                ? Optional.empty()
                : Optional.of(row.problem(VALUE, Message.of("bad.oneOverride")));
    }
}

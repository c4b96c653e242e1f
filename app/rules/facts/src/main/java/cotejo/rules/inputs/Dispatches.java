package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What each least-cost dispatch found of a programme. Only Cotejo writes it. */
public final class Dispatches {
    public static final Column<Double> FILED = Column.number("costo_programa_usd", Measure.USD, Limits.ANY);
    public static final Column<Double> OPTIMUM = Column.number("costo_optimo_usd", Measure.USD, Limits.ANY);
    public static final Column<String> HOURS = Column.of("horas_mayores", ValueType.TEXT);
    public static final Column<String> UNITS = Column.of("unidades_mayores", ValueType.TEXT);
    public static final Column<Integer> ASSUMED = Column.integer("supuestos", 0, Integer.MAX_VALUE);

    /** This and the next three are of the optimum in which no thermal plant passes its programmed energy. Release 0.1.0 stored none. */
    public static final Column<Double> HELD =
            Column.number("costo_misma_energia_usd", Measure.USD, Limits.ANY).optional();

    public static final Column<Double> HELD_RESERVE =
            Column.number("sobre_optimo_rro_usd", Measure.USD, Limits.ANY).optional();
    public static final Column<Double> HELD_GAP =
            Column.number("brecha_misma_energia_usd", Measure.USD, Limits.ANY).optional();
    public static final Column<String> MOVED =
            Column.of("unidades_movidas", ValueType.TEXT).optional();

    public static final Sheet SHEET = Sheet.keyed("Despachos", SignOffs.FIRST, SignOffs.LAST)
            .with(
                    FILED,
                    OPTIMUM,
                    HOURS,
                    UNITS,
                    ASSUMED,
                    SignOffs.HASH,
                    Decisions.TIME,
                    HELD,
                    HELD_RESERVE,
                    HELD_GAP,
                    MOVED);

    private Dispatches() {}
}

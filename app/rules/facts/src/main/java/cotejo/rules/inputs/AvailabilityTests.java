package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.TestReason;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Availability tests, whose readings are in {@link TestReadings}. */
public final class AvailabilityTests {
    public static final Column<LocalDateTime> NOTICE = Column.of("aviso", ValueType.DATE_TIME);
    public static final Column<LocalDateTime> START =
            Column.of("inicio", ValueType.DATE_TIME).optional();
    public static final Column<TestReason> REASON =
            Column.of("motivo", ValueType.choice(TestReason.class)).byDefault(TestReason.DRAWN);
    public static final Column<Double> DECLARED =
            Column.number("declarada_mw", Measure.MW, Limits.NOT_NEGATIVE).optional();
    public static final Column<Boolean> STARTED =
            Column.of("arranco", ValueType.FLAG).byDefault(true);
    public static final Column<LocalDateTime> TRIP =
            Column.of("disparo", ValueType.DATE_TIME).optional();
    public static final Column<LocalDateTime> RETURN =
            Column.of("regreso", ValueType.DATE_TIME).optional();
    public static final Column<Boolean> EXTRA_HOUR =
            Column.of("hora_adicional", ValueType.FLAG).byDefault(false);
    public static final Column<LocalDateTime> LAST_OFF_LINE =
            Column.of("ultima_salida", ValueType.DATE_TIME).optional();

    /** For the test that follows a trip. */
    public static final Column<LocalDateTime> AVAILABLE_SINCE =
            Column.of("disponible_desde", ValueType.DATE_TIME).optional();

    /** Only for a meter that could not be read remotely. */
    public static final Column<LocalDate> DATA_HANDED_IN =
            Column.of("entrega_lecturas", ValueType.DATE).optional();

    public static final Sheet SHEET = Sheet.keyed("PruebasDisponibilidad", Units.UNIT, NOTICE)
            .with(
                    START,
                    REASON,
                    DECLARED,
                    STARTED,
                    TRIP,
                    RETURN,
                    EXTRA_HOUR,
                    LAST_OFF_LINE,
                    AVAILABLE_SINCE,
                    PowerTests.FLOW,
                    DATA_HANDED_IN)
            .ordered(NOTICE, START)
            .ordered(NOTICE, TRIP)
            .ordered(TRIP, RETURN)
            .ordered(LAST_OFF_LINE, NOTICE)
            .ordered(AVAILABLE_SINCE, NOTICE);

    private AvailabilityTests() {}
}

package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;

/** What a large user's file says of its fitness to offer interruptible demand. */
public final class InterruptibleEnablings {
    public static final Column<Boolean> HIGH_VOLTAGE =
            Column.of("alta_tension", ValueType.FLAG).optional();
    public static final Column<Integer> MONTHS =
            Column.integer("meses_de_registros", 0, 1200).optional();
    public static final Column<Double> BACKUP = Column.number("horas_de_respaldo", Measure.HOURS, Limits.NOT_NEGATIVE)
            .optional();
    public static final Column<LocalDate> TEST_PASSED =
            Column.of("prueba_superada", ValueType.DATE).optional();
    public static final Column<LocalDate> CHANGED =
            Column.of("ultimo_cambio", ValueType.DATE).optional();
    public static final Column<LocalDate> REVIEW_ASKED =
            Column.of("revision_pedida", ValueType.DATE).optional();
    public static final Column<LocalDate> REVIEW_REPORTED =
            Column.of("revision_informada", ValueType.DATE).optional();
    public static final Sheet SHEET = Sheet.keyed("HabilitacionDI", Participants.PARTICIPANT, Common.FROM)
            .with(HIGH_VOLTAGE, MONTHS, BACKUP, TEST_PASSED, CHANGED, REVIEW_ASKED, REVIEW_REPORTED)
            .ordered(REVIEW_ASKED, REVIEW_REPORTED);

    private InterruptibleEnablings() {}
}

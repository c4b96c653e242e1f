package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.RroReason;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import java.util.Optional;

/** The RRO margins assigned to each unit, hour by hour. */
public final class RroAssignments {
    public static final Column<RroReason> REASON =
            Column.of("motivo", ValueType.choice(RroReason.class)).byDefault(RroReason.NORMAL);
    public static final Column<Double> UP = Column.number("subir_mw", Measure.MW, Limits.NOT_NEGATIVE);
    public static final Column<Double> DOWN = Column.number("bajar_mw", Measure.MW, Limits.NOT_NEGATIVE);

    public static final Sheet SHEET = Sheet.keyed(
                    "AsignacionRRO", Common.DAY, Common.HOUR, Units.UNIT, REASON, Units.RESPONSIBLE)
            .with(UP, DOWN)
            .checking(RroAssignments::namesWhoAnswers);

    private RroAssignments() {}

    private static Optional<Problem> namesWhoAnswers(Row row) {
        return row.get(REASON) == RroReason.NORMAL
                        || row.find(Units.RESPONSIBLE).isPresent()
                ? Optional.empty()
                : Optional.of(row.problem(
                        Units.RESPONSIBLE,
                        Message.of("bad.responsible")
                                .with("reason", Captioned.name(row.get(REASON).code(), row.get(REASON)))));
    }
}

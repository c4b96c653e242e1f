package cotejo.rules.inputs;

import cotejo.rules.market.Deadline;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** When each thing with a deadline was handed in. */
public final class Submissions {
    public static final Column<Deadline> DEADLINE = Column.of("plazo", ValueType.choice(Deadline.class));
    public static final Column<LocalDateTime> REFERENCE = Column.of("referencia", ValueType.DATE_TIME);
    public static final Column<ParticipantCode> PARTICIPANT = Column.of("participante", Common.PARTICIPANT_CODE)
            .referringTo(new Reference(Participants.SHEET, Participants.CODE))
            .optional();

    public static final Sheet SHEET =
            Sheet.keyed("Presentaciones", DEADLINE, REFERENCE, PARTICIPANT).with(Common.SUBMITTED);

    private Submissions() {}
}

package cotejo.rules.inputs;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Reference;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import java.util.List;
import java.util.Optional;

/** The market's participants. */
public final class Participants {
    public static final Column<ParticipantCode> CODE = Column.of("codigo", Common.PARTICIPANT_CODE);
    public static final Column<String> NAME = Column.of("nombre", ValueType.TEXT);
    public static final Column<ParticipantType> TYPE = Column.of("tipo", ValueType.choice(ParticipantType.class));

    public static final Sheet SHEET = Sheet.keyed("Participantes", CODE).with(NAME, TYPE);

    /** The column by which other sheets name a participant. */
    public static final Column<ParticipantCode> PARTICIPANT =
            Column.of("participante", Common.PARTICIPANT_CODE).referringTo(new Reference(SHEET, CODE));

    private Participants() {}

    public static Optional<Row> listed(Snapshot snapshot, ParticipantCode code) {
        return snapshot.find(SHEET, new RowKey(List.of(code), null));
    }

    /** Nothing for a participant that the case does not list. */
    public static Optional<ParticipantType> typeOf(Snapshot snapshot, ParticipantCode code) {
        return listed(snapshot, code).flatMap(row -> row.find(TYPE));
    }
}

package cotejo.rules.inputs;

import cotejo.rules.market.ParticipantCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;

/** What a participant has written to go with its claim of a month. */
public final class Claims {
    public static final Column<ParticipantCode> PARTICIPANT = Column.of("participante", Common.PARTICIPANT_CODE);
    public static final Column<String> TEXT =
            Column.of("texto", ValueType.TEXT).optional().labelled("term.claimText");
    public static final Sheet SHEET =
            Sheet.keyed("Reclamos", MonthlyPrices.MONTH, PARTICIPANT).with(TEXT);

    private Claims() {}
}

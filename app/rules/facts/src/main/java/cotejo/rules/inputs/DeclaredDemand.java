package cotejo.rules.inputs;

import cotejo.rules.explain.Measure;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Limits;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The demand that each consumer declares for the system's peak, by seasonal year. */
public final class DeclaredDemand {
    public static final Column<Double> POWER = Column.number("kw", Measure.KW, Limits.NOT_NEGATIVE);

    /** For a consumer that joins the market after the year's demands are set. */
    public static final Column<LocalDate> ENTRY =
            Column.of("ingreso", ValueType.DATE).optional();

    public static final Sheet SHEET = Sheet.keyed("DemandaDeclarada", Participants.PARTICIPANT, Common.YEAR)
            .with(POWER, ENTRY, Common.SUBMITTED);

    private DeclaredDemand() {}

    /** The day on which a consumer joins, if that is after the year has begun. */
    public static Optional<LocalDate> entryOf(Snapshot snapshot, ParticipantCode consumer, Span.SeasonalYear year) {
        return snapshot.find(SHEET, new RowKey(List.of(consumer, year.year()), null))
                .flatMap(row -> row.find(ENTRY))
                .filter(year.first()::isBefore);
    }
}

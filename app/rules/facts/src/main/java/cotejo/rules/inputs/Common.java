package cotejo.rules.inputs;

import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.market.Band;
import cotejo.rules.market.Basis;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/** Columns that many sheets share. */
public final class Common {
    static final ValueType<UnitCode> UNIT_CODE = ValueType.code(UnitCode.class, UnitCode::new);
    static final ValueType<ParticipantCode> PARTICIPANT_CODE =
            ValueType.code(ParticipantCode.class, ParticipantCode::new);

    public static final Column<LocalDate> DAY = Column.of("fecha", ValueType.DATE);
    public static final Column<Integer> HOUR = Column.integer("hora", 1, 24);
    public static final Column<LocalDate> WEEK = Column.of("semana", ValueType.DATE);
    public static final Column<Integer> YEAR =
            Column.integer("anio", 1950, 2150).alsoNamed("año");

    /** Empty means always. */
    public static final Column<LocalDate> FROM =
            Column.of("desde", ValueType.DATE).optional().alsoNamed("fecha_inicio");

    /** Included. Empty means until the next row of the same key. */
    public static final Column<LocalDate> UNTIL =
            Column.of("hasta", ValueType.DATE).optional().alsoNamed("fecha_fin");

    /** Empty means every band. */
    public static final Column<Band> BAND =
            Column.of("banda", ValueType.choice(Band.class)).optional();

    public static final Column<LocalDateTime> START = Column.of("inicio", ValueType.DATE_TIME);
    public static final Column<LocalDateTime> END =
            Column.of("fin", ValueType.DATE_TIME).optional();

    /** For events that cannot be left open. */
    public static final Column<LocalDateTime> FIRM_END = Column.of("fin", ValueType.DATE_TIME);

    public static final Column<LocalDateTime> SUBMITTED =
            Column.of("presentada", ValueType.DATE_TIME).optional();

    private Common() {}

    public static MarketHour hourOf(Row row) {
        return new MarketHour(row.get(DAY), row.get(HOUR));
    }

    /** The hours that an event with a {@link #FIRM_END} touches. */
    public static List<MarketHour> hoursOf(Row event) {
        return MarketHour.touching(event.get(START), event.get(FIRM_END));
    }

    /** A figure whose sheet has no row for the day. */
    public static Quantity absent(Term term, Sheet sheet, LocalDate day) {
        return Quantity.missing(
                term,
                List.of(day),
                Message.of("gap.noRow").with("sheet", sheet.name()).with("day", day));
    }

    public static Basis basisOf(Row row) {
        return row.isProgrammed() ? Basis.PROGRAMME : Basis.OWN;
    }

    static Optional<Problem> weekIsASunday(Row row) {
        LocalDate week = row.get(WEEK);
        return week.getDayOfWeek() == DayOfWeek.SUNDAY
                ? Optional.empty()
                : Optional.of(row.problem(WEEK, Message.of("bad.sunday").with("value", week)));
    }
}

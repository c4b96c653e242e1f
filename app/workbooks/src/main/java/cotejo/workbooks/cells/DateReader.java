package cotejo.workbooks.cells;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Cell;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates and times of one column.
 *
 * @param swapsSerials Excel took each date's day for its month
 * @param zone of the times that name none
 * @param month the one that the titles name, for days given by their number
 */
public record DateReader(
        boolean from1904,
        boolean monthFirst,
        boolean swapsSerials,
        ZoneOffset zone,
        @Nullable YearMonth month) {
    private static final LocalDateTime EPOCH_1900 = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime EPOCH_1904 = LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final double FIRST_SERIAL = 18_264;
    private static final double LAST_SERIAL = 90_000;
    private static final double LAST_EXCEL_SERIAL = 2_958_465;
    private static final Pattern SERIAL_TEXT = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern DAY_NUMBER = Pattern.compile("(?iu)(?:d|d[ií]a)?[ _.]?(\\d{1,2})");

    public DateReader under(ZoneOffset offset, @Nullable YearMonth named) {
        return new DateReader(from1904, monthFirst, swapsSerials, offset, named);
    }

    DateReader swapping() {
        return new DateReader(from1904, monthFirst, true, zone, month);
    }

    /** The months that a title names without naming a day. */
    public static Set<YearMonth> monthsIn(String title) {
        return DateText.monthsIn(title);
    }

    public static boolean isDayNumber(Cell cell) {
        return cell.kind() != Cell.Kind.DATE
                && DAY_NUMBER.matcher(cell.written()).matches();
    }

    public LocalDate date(Cell cell) throws BadValue {
        Stamp stamp = stamp(cell);
        return Stream.of(stamp.written(), stamp.local())
                .filter(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        && !cell.text().contains("24:00"))
                .findFirst()
                .orElseThrow(() -> new BadValue(Message.of("bad.dateWithTime").with("value", stamp.written())))
                .toLocalDate();
    }

    public Stamp stamp(Cell cell) throws BadValue {
        CellReader.requireValue(cell);
        double serial = cell.isText() && SERIAL_TEXT.matcher(cell.text()).matches()
                ? Double.parseDouble(cell.text().replace(',', '.'))
                : cell.number();
        if (serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
            LocalDateTime time = fromSerial(serial);
            return new Stamp(swapsSerials ? swapped(time) : time, zone);
        } else if (cell.kind() == Cell.Kind.DATE && serial > 31 && serial <= LAST_EXCEL_SERIAL) {
            return DateText.stamp(fromSerial(serial).toString(), false, zone);
        }
        return month != null && isDayNumber(cell)
                ? new Stamp(dayOf(month, cell).atStartOfDay(), zone)
                : DateText.stamp(cell.written(), monthFirst, zone);
    }

    /** Unchanged where the day could be no month. */
    static LocalDateTime swapped(LocalDateTime time) {
        return time.getDayOfMonth() > 12
                ? time
                : time.withDayOfMonth(time.getMonthValue()).withMonth(time.getDayOfMonth());
    }

    private LocalDateTime fromSerial(double serial) {
        return (from1904 ? EPOCH_1904 : EPOCH_1900).plusSeconds(Math.round(serial * Clock.SECONDS_PER_DAY));
    }

    private static LocalDate dayOf(YearMonth month, Cell cell) throws BadValue {
        int day = Integer.parseInt(DAY_NUMBER.matcher(cell.written()).replaceFirst("$1"));
        if (!month.isValidDay(day)) {
            throw new BadValue(
                    Message.of("read.noSuchDay").with("value", cell.written()).with("month", month));
        }
        return month.atDay(day);
    }
}

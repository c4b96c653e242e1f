package cotejo.workbooks.cells;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as the values that a declaration asks for. */
public final class CellReader {
    private static final Pattern QUETZALES =
            Pattern.compile("(?i)[(-]?\\s*(Q\\.?|GTQ)\\s*-?\\d[\\d.,\\s]*\\)?|[\\d.,\\s-]+(Q|GTQ|quetzales)");
    private static final Pattern DASH = Pattern.compile("[-–—]{1,3}");

    private final DateReader dates;
    private final Answers.@Nullable DecimalMark mark;
    private final boolean knowsDateOrder;
    private final boolean pointsAreDecimal;

    /** The column's own cells decide first, then the rest of its sheet, and only then the user's answer. */
    public CellReader(Grid grid, Habits column, Habits sheet, Answers answers) {
        Optional<Boolean> monthFirst = column.monthFirst()
                .or(sheet::monthFirst)
                .or(() -> Optional.ofNullable(answers.dateOrder()).map(Answers.DateOrder.MDY::equals));
        this.dates = new DateReader(grid.hasDates1904(), monthFirst.orElse(false), false, Zones.MARKET, null);
        this.knowsDateOrder = monthFirst.isPresent();
        this.mark = column.decimalMark()
                .or(() -> column.mixesMarks() ? Optional.empty() : sheet.decimalMark())
                .or(() -> Optional.ofNullable(answers.decimalMark()))
                .orElse(null);
        this.pointsAreDecimal = grid.isCommaSeparated() && !column.mixesMarks();
    }

    private CellReader(CellReader other, DateReader dates) {
        this.dates = dates;
        this.knowsDateOrder = other.knowsDateOrder;
        this.mark = other.mark;
        this.pointsAreDecimal = other.pointsAreDecimal;
    }

    /** For the operator's publications, which use the decimal point and put the day first. */
    public static CellReader guatemalan(Grid grid) {
        return new CellReader(grid, new Habits(), new Habits(), new Answers(Answers.DecimalMark.POINT, null));
    }

    public boolean readsMonthFirst() {
        return dates.monthFirst();
    }

    public DateReader dates() {
        return dates;
    }

    public CellReader reading(DateReader others) {
        return new CellReader(this, others);
    }

    boolean knowsDateOrder() {
        return knowsDateOrder;
    }

    /** The cell must not be blank. A number is multiplied by ten to the power {@code shift}, to change its unit. */
    public Object read(Cell cell, Column<?> column, int shift) throws BadValue {
        requireValue(cell);
        ValueType<?> type = column.type();
        return switch (type.kind()) {
            case NUMBER, PROFILE -> number(cell, column, shift);
            case INTEGER -> column.parse(Numerals.plain(number(cell, column, 0)));
            case DATE -> date(cell);
            case DATE_TIME -> dateTime(cell);
            case MONTH -> month(cell);
            case FLAG ->
                type.parse(cell.written().equals("1") ? "si" : cell.written().equals("0") ? "no" : cell.written());
            case TEXT, CHOICE ->
                column.parse(cell.kind() == Cell.Kind.DATE ? date(cell).toString() : text(cell));
        };
    }

    public double number(Cell cell, Column<?> column, int shift) throws BadValue {
        return number(cell, column, shift, false);
    }

    /** With {@code negated}, its sign is turned over. */
    public double number(Cell cell, Column<?> column, int shift, boolean negated) throws BadValue {
        requireValue(cell);
        Measure measure = column.term().measure();
        double number;
        if (cell.isText()) {
            number = typedNumber(cell.text(), measure);
        } else if (cell.kind() == Cell.Kind.DATE) {
            throw new BadValue(Message.of("read.dateForNumber").with("value", cell.written()));
        } else {
            number = cell.kind() == Cell.Kind.PERCENT && measure == Measure.PERCENT
                    ? shifted(cell.number(), 2)
                    : cell.number();
        }
        number = shifted(negated ? -number : number, shift) + 0.0;
        if (!Double.isFinite(number)) {
            throw new BadValue(Message.of("bad.number").with("value", cell.written()));
        }
        column.check(number);
        return number;
    }

    public LocalDate date(Cell cell) throws BadValue {
        return dates.date(cell);
    }

    /** In Guatemala's time. */
    public LocalDateTime dateTime(Cell cell) throws BadValue {
        return dates.stamp(cell).local();
    }

    private YearMonth month(Cell cell) throws BadValue {
        try {
            return YearMonth.from(date(cell));
        } catch (BadValue e) {
            return ValueType.MONTH.parse(DateText.isoMonth(cell.written()).orElse(cell.written()));
        }
    }

    private double typedNumber(String text, Measure measure) throws BadValue {
        NumberText number = NumberText.of(text)
                .filter(typed -> !typed.dollars() || measure.isMoney())
                .filter(typed -> !typed.percent() || measure == Measure.PERCENT || measure == Measure.RATIO)
                .orElseThrow(() -> new BadValue(Message.of(
                                QUETZALES.matcher(text).matches()
                                        ? "read.inQuetzales"
                                        : DASH.matcher(text).matches() ? "read.dash" : "bad.number")
                        .with("value", text)));
        Set<Answers.DecimalMark> possible = number.marks();
        Answers.DecimalMark chosen = possible.size() == 1 || !number.hasSeparator()
                ? possible.iterator().next()
                : mark;
        if (chosen == null && pointsAreDecimal && text.indexOf(',') < 0) {
            chosen = Answers.DecimalMark.POINT;
        } else if (chosen == null) {
            throw new BadValue(Message.of(Answers.DECIMAL_QUESTION).with("value", text));
        }
        return shifted(number.value(chosen), number.percent() && measure == Measure.RATIO ? -2 : 0);
    }

    private static String text(Cell cell) throws BadValue {
        if (cell.text().indexOf('\ufffd') >= 0) {
            throw new BadValue(Message.of("read.lostLetters").with("value", cell.text()));
        }
        return Normalizer.normalize(cell.written(), Normalizer.Form.NFC);
    }

    /** In decimal, so that 8,900 kW is exactly the 8.9 MW that someone would have typed. */
    private static double shifted(double number, int powerOfTen) {
        return powerOfTen == 0 || !Double.isFinite(number)
                ? number
                : BigDecimal.valueOf(number).scaleByPowerOfTen(powerOfTen).doubleValue();
    }

    static void requireValue(Cell cell) throws BadValue {
        switch (cell.kind()) {
            case BLANK -> throw new BadValue(Message.of("bad.blank"));
            case ERROR -> throw new BadValue(Message.of("read.errorCell").with("value", cell.text()));
            case UNCACHED_FORMULA -> throw new BadValue(Message.of("read.uncached"));
            default -> {}
        }
    }
}

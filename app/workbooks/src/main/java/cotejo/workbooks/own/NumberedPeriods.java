package cotejo.workbooks.own;

import cotejo.rules.sheet.Interval;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Line;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headings that count past 24 are not hours: to 48 or 96 they are parts of hours, and to 31 perhaps days. */
final class NumberedPeriods {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:h|hr|hora|p|periodo)?[ _.]?(\\d{1,3})");

    private final BitSet numbers = new BitSet();

    NumberedPeriods(List<Line> heading) {
        heading.forEach(
                line -> line.filled().forEach(index -> numberOf(line.at(index)).ifPresent(numbers::set)));
    }

    boolean areDays() {
        return !numbers.get(0) && numbers.nextClearBit(1) > 28 && numbers.length() <= 32;
    }

    /** The heading as an hour or a range of the clock; blank where its number is neither. */
    Cell asHour(Cell cell) {
        OptionalInt number = numberOf(cell);
        if (number.isEmpty() || !numbers.get(24) || !numbers.get(25)) {
            return cell;
        }
        int count = numbers.cardinality();
        if ((count != 48 && count != 96) || numbers.nextClearBit(1) != count + 1) {
            return Cell.BLANK;
        }
        int minutes = Interval.MINUTES_PER_DAY / count;
        return Cell.of(clock((number.getAsInt() - 1) * minutes) + "-" + clock(number.getAsInt() * minutes));
    }

    private static OptionalInt numberOf(Cell cell) {
        Matcher parts = NUMBERED.matcher(cell.written());
        return parts.matches() ? OptionalInt.of(Integer.parseInt(parts.group(1))) : OptionalInt.empty();
    }

    private static String clock(int minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}

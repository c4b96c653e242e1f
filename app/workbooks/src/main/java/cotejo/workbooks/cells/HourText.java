package cotejo.workbooks.cells;

import cotejo.rules.sheet.Interval;
import cotejo.workbooks.grid.Cell;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The spellings of an hour. */
final class HourText {
    private static final Pattern ORDINAL = Pattern.compile("(?i)(?:h|hr|hora)?[ _.]?(\\d{1,2})(?:[.,]0+)?\\s?h?");
    private static final Pattern RANGE =
            Pattern.compile("(?i)(?:de\\s+)?(\\d{1,2}(?::\\d{2})?)\\s*(?:-|–|—|a)\\s*(\\d{1,2}(?::\\d{2})?)");

    private HourText() {}

    static Optional<HourLabel> parse(Cell cell) {
        if (cell.kind() == Cell.Kind.NUMBER && cell.number() == Math.rint(cell.number())) {
            return ordinal(cell.number());
        }
        Matcher parts = ORDINAL.matcher(cell.text());
        if (parts.matches()) {
            return ordinal(Integer.parseInt(parts.group(1)));
        } else if (parts.usePattern(RANGE).matches()) {
            return range(minutes(parts.group(1)), minutes(parts.group(2)));
        }
        OptionalInt minutes = Clock.minutes(cell);
        return minutes.isPresent() ? Optional.of(new HourLabel.Time(minutes.getAsInt())) : Optional.empty();
    }

    private static Optional<HourLabel> ordinal(double number) {
        return number >= 0 && number <= 24 ? Optional.of(new HourLabel.Ordinal((int) number)) : Optional.empty();
    }

    /** The operator writes 00:01 to 01:00, and others 00:00 to 00:59. */
    private static Optional<HourLabel> range(int from, int until) {
        int start = from % 15 == 1 ? from - 1 : from;
        int end = until == 0 ? Interval.MINUTES_PER_DAY : until % 15 == 14 ? until + 1 : until;
        int length = end - start;
        boolean regular =
                from >= 0 && until >= 0 && (length == 15 || length == 30 || length == 60) && start % length == 0;
        return regular ? Optional.of(new HourLabel.Range(new Interval(start, end))) : Optional.empty();
    }

    private static int minutes(String time) {
        return Clock.minutes(Cell.of(time.contains(":") ? time : time + ":00")).orElse(-1);
    }
}

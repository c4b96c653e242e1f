package cotejo.workbooks.cells;

import cotejo.rules.text.Names;
import cotejo.workbooks.grid.Cell;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times of day, as text or as fractions of a day. */
public final class Clock {
    static final int SECONDS_PER_DAY = 86_400;

    private static final Pattern TIME = Pattern.compile(
            "(?i)(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d)\\d*)?)?\\s*(?:([ap])\\.?\\s?m\\.?|h|hrs?\\.?)?");

    private Clock() {}

    /** Minutes from midnight, where the end of the day is 1,440. */
    public static OptionalInt minutes(Cell cell) {
        OptionalInt seconds = cell.isNumeric() && cell.number() >= 0 && cell.number() <= 1
                ? OptionalInt.of((int) Math.round(cell.number() * SECONDS_PER_DAY))
                : seconds(cell.text());
        return seconds.isPresent() ? OptionalInt.of((seconds.getAsInt() + 30) / 60) : seconds;
    }

    static OptionalInt seconds(String text) {
        Matcher parts = TIME.matcher(Names.trim(text).replace('\u00a0', ' ').replace('\u202f', ' '));
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        int hour = Integer.parseInt(parts.group(1));
        if (parts.group(5) != null) {
            hour = hour > 12 ? Short.MAX_VALUE : hour % 12 + (parts.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        int seconds = hour * 3600
                + Integer.parseInt(parts.group(2)) * 60
                + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
                + (parts.group(4) != null && parts.group(4).charAt(0) >= '5' ? 1 : 0);
        return seconds <= SECONDS_PER_DAY ? OptionalInt.of(seconds) : OptionalInt.empty();
    }
}

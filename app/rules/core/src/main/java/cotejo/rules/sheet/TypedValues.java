package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import cotejo.rules.text.MonthNames;
import cotejo.rules.text.Names;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and dates from text. What could be read in two ways is refused. */
final class TypedValues {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED_NUMBER =
            Pattern.compile("[+-]?[1-9]\\d{0,2}((,\\d{3})+\\.\\d+|(,\\d{3}){2,})");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[+-]?[\\d.]*\\d,\\d+");
    private static final String TIME = "(?:[T ]\\s*(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2}))?)?";
    private static final Pattern ISO =
            Pattern.compile("(?<year>\\d{4})[-/](?<month>\\d{1,2})[-/](?<day>\\d{1,2})" + TIME);
    private static final Pattern DAY_FIRST =
            Pattern.compile("(?<day>\\d{1,2})[-/.](?<month>\\d{1,2})[-/.](?<year>\\d{4})" + TIME);
    private static final Pattern ISO_MONTH = Pattern.compile("(\\d{4})[-/](\\d{1,2})");
    private static final Pattern MONTH_FIRST = Pattern.compile("(\\d{1,2})[-/](\\d{4})");
    private static final String GAP = "(?:\\h+del?\\h+|[-/.,\\h]+)";
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?i)(?:(?<day>\\d{1,2})" + GAP + ")?(?<month>\\p{L}{3,10})" + GAP + "(?<year>\\d{4})");
    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2150;

    private TypedValues() {}

    static double number(String text) throws BadValue {
        if (PLAIN_NUMBER.matcher(text).matches() || GROUPED_NUMBER.matcher(text).matches()) {
            double number = Double.parseDouble(text.replace(",", ""));
            if (Double.isFinite(number)) {
                return number;
            }
        }
        throw bad(COMMA_NUMBER.matcher(text).matches() ? "bad.comma" : "bad.number", text);
    }

    static int integer(String text) throws BadValue {
        double number = number(text);
        if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
            throw bad("bad.integer", text);
        }
        return (int) number;
    }

    static LocalDateTime dateTime(String text) throws BadValue {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            parts = DAY_FIRST.matcher(withMonthNumber(text).orElse(text));
        }
        if (!parts.matches()) {
            throw bad("bad.date", text);
        } else if (part(parts, "year") < FIRST_YEAR || part(parts, "year") > LAST_YEAR) {
            throw new BadValue(Message.of("bad.year")
                    .with("value", parts.group("year"))
                    .with("first", FIRST_YEAR)
                    .with("last", LAST_YEAR));
        }
        try {
            LocalDate day = LocalDate.of(part(parts, "year"), part(parts, "month"), part(parts, "day"));
            int hour = part(parts, "hour");
            int minute = part(parts, "minute");
            int second = part(parts, "second");
            return hour == 24 && minute == 0 && second == 0
                    ? day.plusDays(1).atStartOfDay()
                    : day.atTime(hour, minute, second);
        } catch (DateTimeException e) {
            throw bad("bad.date", text);
        }
    }

    static LocalDate date(String text) throws BadValue {
        LocalDateTime time = dateTime(text);
        if (!time.toLocalTime().equals(LocalTime.MIDNIGHT) || text.contains(" 24:") || text.contains("T24:")) {
            throw bad("bad.dateWithTime", text);
        }
        return time.toLocalDate();
    }

    static YearMonth month(String text) throws BadValue {
        String digits = withMonthNumber(text).orElse(text);
        String date = ISO_MONTH.matcher(digits).matches()
                ? digits + "-01"
                : MONTH_FIRST.matcher(digits).matches() ? "01/" + digits : digits;
        try {
            return YearMonth.from(date(date));
        } catch (BadValue e) {
            throw e.reason().key().equals("bad.year") ? e : bad("bad.month", text);
        }
    }

    static boolean flag(String text) throws BadValue {
        return switch (Names.fold(text)) {
            case "si", "yes", "verdadero", "true" -> true;
            case "no", "falso", "false" -> false;
            default -> throw bad("bad.flag", text);
        };
    }

    /** "marzo de 2023" as 3/2023, and "14 de marzo de 2023" as 14/3/2023. */
    private static Optional<String> withMonthNumber(String text) {
        Matcher parts = NAMED_MONTH.matcher(text);
        return !parts.matches()
                ? Optional.empty()
                : MonthNames.find(parts.group("month"))
                        .map(month -> (parts.group("day") == null ? "" : parts.group("day") + "/") + month.getValue()
                                + "/" + parts.group("year"));
    }

    private static int part(Matcher parts, String name) {
        String digits = parts.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static BadValue bad(String key, String text) {
        return new BadValue(Message.of(key).with("value", text));
    }
}

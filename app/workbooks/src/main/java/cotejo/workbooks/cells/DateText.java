package cotejo.workbooks.cells;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.rules.text.MonthNames;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates typed as text: ISO, day first, or with the month's name in Spanish or English. */
final class DateText {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,?\\s)(\\d{1,2}:\\d{2}[\\d:.,]*(?:[\\s\\h]?[ap]\\.?[\\s\\h]?m\\.?|\\s?h|\\s?hrs?\\.?)?)\\s?(Z|UTC|GMT)?\\s?([+−-]\\d{1,2}(?::?\\d{2})?)?$");
    private static final Pattern MONTH_IN_TITLE = Pattern.compile(
            "(?iu)(?<![\\p{L}\\d])(?<!\\d de )(?<!\\d[-/. ])(?:(\\p{L}{3,10})(?: del? |[-/., _]{1,2})(\\d{4})|(\\d{1,2})[-/](\\d{4})|(\\d{4})[-/_](\\d{2}))(?![-/]?\\d)");
    private static final Pattern WEEKDAY =
            Pattern.compile("(?iu)^(lunes|martes|mi[eé]rcoles|jueves|viernes|s[aá]bado|domingo),?\\s+");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})");
    private static final String GAP = "(?:\\s+del?\\s+|[-/.,\\s]+)";
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(?i)(\\d{1,2})" + GAP + "(\\p{L}{3,})" + GAP + "(\\d{4}|\\d{2})");
    private static final Pattern NAME_THEN_DAY = Pattern.compile("(\\p{L}{3,})\\.?\\s+(\\d{1,2}),?\\s+(\\d{4})");
    private static final Pattern NAME_AND_YEAR = Pattern.compile("(?i)(\\p{L}{3,})" + GAP + "(\\d{4}|\\d{2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20|21)\\d{2})(\\d{2})(\\d{2})?");

    private DateText() {}

    /** Whether the text can only be day first, only month first, or says nothing about it. */
    static Optional<Boolean> provesMonthFirst(String text) {
        Matcher parts = NUMERIC.matcher(WEEKDAY.matcher(text).replaceFirst(""));
        if (!parts.lookingAt() || (Integer.parseInt(parts.group(1)) > 12) == (Integer.parseInt(parts.group(3)) > 12)) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(parts.group(3)) > 12);
    }

    /** Whether it begins with a day and a month as numbers, in some order. */
    static boolean isNumeric(String text) {
        return NUMERIC.matcher(WEEKDAY.matcher(text).replaceFirst("")).lookingAt();
    }

    /** {@code zone} is that of a time which names none. */
    static Stamp stamp(String text, boolean monthFirst, ZoneOffset zone) throws BadValue {
        Matcher time = TIME.matcher(text);
        boolean timed = time.find();
        String date = WEEKDAY.matcher(timed ? text.substring(0, time.start()).strip() : text)
                .replaceFirst("");
        try {
            LocalDate day = ValueType.DATE.parse(iso(date, monthFirst));
            return new Stamp(
                    day.atStartOfDay()
                            .plusSeconds(timed ? Clock.seconds(time.group(1)).orElseThrow(() -> bad(text)) : 0),
                    timed && (time.group(2) != null || time.group(3) != null)
                            ? Zones.offset(Objects.toString(time.group(3), ""), text)
                            : zone);
        } catch (BadValue e) {
            throw e.reason().key().equals("bad.year") ? e : bad(text);
        }
    }

    static Set<YearMonth> monthsIn(String title) {
        Set<YearMonth> months = new TreeSet<>();
        for (Matcher parts = MONTH_IN_TITLE.matcher(title); parts.find(); ) {
            try {
                months.add(ValueType.MONTH.parse(
                        parts.group(1) != null
                                ? parts.group(2) + "-" + month(parts.group(1))
                                : parts.group(3) != null
                                        ? parts.group(4) + "-" + parts.group(3)
                                        : parts.group(5) + "-" + parts.group(6)));
            } catch (BadValue e) {
                // Another word before a year.
            }
        }
        return months;
    }

    /** A month with no day, if that is what the text is. */
    static Optional<String> isoMonth(String text) {
        Matcher named = NAME_AND_YEAR.matcher(text);
        Matcher compact = COMPACT.matcher(text);
        if (named.matches()) {
            return Optional.of(year(named.group(2)) + "-" + month(named.group(1)));
        }
        return compact.matches() && compact.group(3) == null
                ? Optional.of(compact.group(1) + "-" + compact.group(2))
                : Optional.empty();
    }

    private static String iso(String date, boolean monthFirst) {
        Matcher parts = NUMERIC.matcher(date);
        // With dashes and a short year, 25-03-01 could begin with the year or with the day.
        if (parts.matches() && (parts.group(4).length() == 4 || !parts.group(2).equals("-"))) {
            return year(parts.group(4)) + "-" + parts.group(monthFirst ? 1 : 3) + "-" + parts.group(monthFirst ? 3 : 1);
        } else if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return year(parts.group(3)) + "-" + month(parts.group(2)) + "-" + parts.group(1);
        } else if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return parts.group(3) + "-" + month(parts.group(1)) + "-" + parts.group(2);
        } else if (parts.usePattern(COMPACT).matches()) {
            return parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3);
        }
        return date;
    }

    /** The market opened in 1998, so a short year from 90 on is of that century. */
    private static String year(String digits) {
        return digits.length() == 4 ? digits : (digits.startsWith("9") ? "19" : "20") + digits;
    }

    /** 0, which no date accepts, for a name that is no month's. */
    private static int month(String name) {
        return MonthNames.find(name).map(Month::getValue).orElse(0);
    }

    private static BadValue bad(String text) {
        return new BadValue(Message.of("bad.date").with("value", text));
    }
}

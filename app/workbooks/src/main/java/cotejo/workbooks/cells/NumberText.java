package cotejo.workbooks.cells;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A number typed as text, with any thousands separators, currency sign or percent sign. */
public record NumberText(String digits, boolean negative, boolean percent, boolean dollars) {
    private static final Pattern PLAIN = Pattern.compile("\\d+");
    private static final Pattern DOLLARS = Pattern.compile("(?i)US\\$|USD|\\$");
    private static final Pattern SPACED_GROUPS = Pattern.compile("\\d{1,3}([ '’]\\d{3})+([.,]\\d+)?");
    private static final Pattern WITH_POINT = pattern(",", "\\.");
    private static final Pattern WITH_COMMA = pattern("\\.", ",");

    private static Pattern pattern(String group, String mark) {
        return Pattern.compile(
                "((\\d+|[1-9]\\d{0,2}(" + group + "\\d{3})+)(" + mark + "\\d+)?|" + mark + "\\d+)([eE][+-]?\\d{1,3})?");
    }

    public static Optional<NumberText> of(String text) {
        if (PLAIN.matcher(text).matches()) {
            return Optional.of(new NumberText(text, false, false, false));
        }
        String spaced = text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('−', '-');
        String rest = DOLLARS.matcher(spaced).replaceFirst("").strip();
        boolean dollars = rest.length() < spaced.strip().length();
        boolean percent = rest.endsWith("%");
        rest = percent ? rest.substring(0, rest.length() - 1).strip() : rest;
        boolean bracketed = rest.startsWith("(") && rest.endsWith(")");
        boolean negative = bracketed || rest.startsWith("-");
        if (negative || rest.startsWith("+")) {
            rest = rest.substring(1, rest.length() - (bracketed ? 1 : 0)).strip();
        } else if (rest.endsWith("-")) {
            negative = true;
            rest = rest.substring(0, rest.length() - 1).strip();
        }
        String digits = SPACED_GROUPS.matcher(rest).matches() ? rest.replaceAll("[ '’]", "") : rest;
        NumberText number = new NumberText(digits, negative, percent, dollars);
        return number.marks().isEmpty() ? Optional.empty() : Optional.of(number);
    }

    /** The decimal marks under which this text is a number. */
    public Set<Answers.DecimalMark> marks() {
        Set<Answers.DecimalMark> marks = EnumSet.noneOf(Answers.DecimalMark.class);
        if (WITH_POINT.matcher(digits).matches()) {
            marks.add(Answers.DecimalMark.POINT);
        }
        if (WITH_COMMA.matcher(digits).matches()) {
            marks.add(Answers.DecimalMark.COMMA);
        }
        return marks;
    }

    boolean hasSeparator() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    /** {@code mark} must be one of {@link #marks}. */
    public double value(Answers.DecimalMark mark) {
        double size = Double.parseDouble(
                mark == Answers.DecimalMark.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
        return negative ? -size : size;
    }
}

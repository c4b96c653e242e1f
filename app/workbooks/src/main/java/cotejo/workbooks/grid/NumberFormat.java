package cotejo.workbooks.grid;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says of its number.
 *
 * @param words what it shows beside the digits, such as a unit or a currency
 */
record NumberFormat(Cell.Kind kind, String words) {
    static final NumberFormat PLAIN = new NumberFormat(Cell.Kind.NUMBER, "");

    private static final Pattern LITERAL =
            Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*]|\\[[^\\]]*]|[_*].|(?i:General)|([Q$€])");
    private static final Pattern THOUSANDS = Pattern.compile("[0#](,+)(?![,0#?])");

    static NumberFormat of(int id, @Nullable String format) {
        String code = Objects.requireNonNullElse(format, "");
        String words = LITERAL.matcher(code)
                .results()
                .map(literal -> IntStream.rangeClosed(1, literal.groupCount())
                        .mapToObj(literal::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(" "))
                .collect(Collectors.joining())
                .strip();
        String digits = LITERAL.matcher(code).replaceAll("");
        if (DateUtil.isADateFormat(id, format)) {
            return new NumberFormat(Cell.Kind.DATE, "");
        }
        // Each comma after the digits shows a thousandth of the number, so what is shown in MWh is kept in kWh.
        Matcher scaled = THOUSANDS.matcher(digits);
        for (int times = scaled.find() ? scaled.group(1).length() : 0; times > 0; times--) {
            words = words.replaceAll("(?i)kW", "W").replaceAll("(?i)MW", "kW").replaceAll("(?i)GW", "MW");
        }
        return new NumberFormat(digits.contains("%") ? Cell.Kind.PERCENT : Cell.Kind.NUMBER, words);
    }

    /** The words travel as the cell's text only as far as its {@link Line}, which keeps them apart. */
    Cell cell(double number) {
        return Double.isFinite(number) ? new Cell(kind, number, words) : Cell.error(Double.toString(number));
    }
}

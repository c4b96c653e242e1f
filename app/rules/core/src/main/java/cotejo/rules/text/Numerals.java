package cotejo.rules.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers for readers, as {@code 1,234.56}, and for programs. */
public final class Numerals {
    private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_UP);
    private static final int PRECISE_DECIMALS = 6;
    private static final double FIFTEEN_DIGITS = 1e15;

    private Numerals() {}

    public static String fixed(double value, int decimals) {
        return grouped(decimal(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** With enough decimals for a reader to redo a formula, and no trailing zeros. */
    public static String precise(double value) {
        return grouped(
                decimal(value).setScale(PRECISE_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros());
    }

    /** The fifteen digits that a spreadsheet keeps, which drops the noise of binary arithmetic. */
    public static String plain(double value) {
        long whole = (long) value;
        return (double) whole == value && Math.abs(value) < FIFTEEN_DIGITS
                ? Long.toString(whole)
                : decimal(value).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(value).round(SPREADSHEET);
    }

    private static String grouped(BigDecimal value) {
        return String.format(Locale.US, "%,." + Math.max(0, value.scale()) + "f", value);
    }
}

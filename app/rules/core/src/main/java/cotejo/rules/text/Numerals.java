package cotejo.rules.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;

/** Writes numbers for readers, as {@code 1,234.56}, and for programs. */
public final class Numerals {
    private static final MathContext SPREADSHEET = new MathContext(15, RoundingMode.HALF_UP);
    private static final int PRECISE_DECIMALS = 6;
    private static final double FIFTEEN_DIGITS = 1e15;

    /** In US$. Less than a tenth of a cent is shown as nothing. */
    public static final double LEAST_AMOUNT = 0.001;

    /** A number with no more decimals than these was probably typed, and reads as it was. */
    private static final int TYPED_DECIMALS = 4;

    private static final int USUAL_DECIMALS = 2;

    /** Factors and probabilities lie below this, and need more decimals than prices or powers. */
    private static final double FACTORS_BELOW = 2;

    private Numerals() {}

    /** As {@link #fixed}, with more decimals for a number that would otherwise pass for zero. */
    public static String rounded(double value, int decimals) {
        BigDecimal exact = settled(value);
        return exact.signum() != 0
                        && exact.setScale(decimals, RoundingMode.HALF_UP).signum() == 0
                ? grouped(exact.round(new MathContext(2, RoundingMode.HALF_UP)).stripTrailingZeros())
                : fixed(value, decimals);
    }

    /** For a sentence, where the unit is not known. */
    public static String brief(double value) {
        return brief(value, Math.abs(value) < FACTORS_BELOW ? TYPED_DECIMALS : USUAL_DECIMALS);
    }

    /** A short number as it is, and a long one rounded, though never so that it seems to sit on a whole limit. */
    public static String brief(double value, int decimals) {
        BigDecimal exact = settled(value);
        if (exact.scale() <= TYPED_DECIMALS) {
            return grouped(exact);
        }
        int shown = decimals;
        while (shown < TYPED_DECIMALS && isWhole(exact.setScale(shown, RoundingMode.HALF_UP))) {
            shown++;
        }
        return rounded(value, shown);
    }

    /** Dollars and cents, or only dollars for a whole amount. */
    public static String money(double value) {
        return Math.abs(value) < LEAST_AMOUNT ? "0" : rounded(value, isWhole(settled(value)) ? 0 : USUAL_DECIMALS);
    }

    /** {@code usual}, unless one of the others is a different number that would read the same. */
    public static String apartFrom(double value, String usual, Collection<Double> others) {
        int first = usual.contains(".") ? usual.length() - usual.indexOf('.') - 1 : 0;
        BigDecimal exact = settled(value);
        if (exact.scale() <= first) {
            return usual;
        }
        int decimals = first;
        for (double other : others) {
            if (Double.isFinite(other) && settled(other).compareTo(exact) != 0) {
                while (decimals < PRECISE_DECIMALS && fixed(other, decimals).equals(fixed(value, decimals))) {
                    decimals++;
                }
            }
        }
        return decimals == first ? usual : fixed(value, decimals);
    }

    /** Whether what is shown of a number is all of it. */
    public static boolean isExact(double value, String shown) {
        return new BigDecimal(shown.replace(",", "")).compareTo(settled(value)) == 0;
    }

    private static BigDecimal settled(double value) {
        return decimal(value).setScale(PRECISE_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    private static boolean isWhole(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }

    public static String fixed(double value, int decimals) {
        return grouped(decimal(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** Up to six decimals, with no trailing zeros. Stored fingerprints rest on it. */
    public static String precise(double value) {
        return grouped(settled(value));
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

package cotejo.rules.sheet;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Several numbers in one cell, for results that would otherwise take a row each. */
public record Numbers(String text) implements Comparable<Numbers> {
    public static final ValueType<Numbers> TYPE = ValueType.code(Numbers.class, Numbers::new);

    private static final String SEPARATOR = "; ";

    /** Each to three decimals. */
    public static Numbers of(double... values) {
        return new Numbers(DoubleStream.of(values)
                .mapToObj(value -> BigDecimal.valueOf(Math.round(value * 1000), 3)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(joining(SEPARATOR)));
    }

    /** NaN for any that is not a number. */
    public double[] values() {
        return Stream.of(text.split(SEPARATOR, -1)).mapToDouble(Numbers::parse).toArray();
    }

    private static double parse(String number) {
        try {
            double value = Double.parseDouble(number);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    @Override
    public int compareTo(Numbers other) {
        return text.compareTo(other.text);
    }

    @Override
    public String toString() {
        return text;
    }
}

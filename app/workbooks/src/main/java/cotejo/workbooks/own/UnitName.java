package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A unit of power or energy named in a heading, as a power of ten of the watt or the watt-hour. */
record UnitName(int power, boolean energy) {
    private static final Pattern SUFFIX = Pattern.compile("(.*?)([kmg]wh?)");
    private static final Pattern WORD = Pattern.compile("(?i)(?<![\\p{L}/])([kmg]wh?)(?![\\p{L}/])");

    /** A folded name split into what it names and its unit. */
    record Split(String stem, UnitName unit) {}

    static Optional<Split> split(String folded) {
        Matcher parts = SUFFIX.matcher(folded);
        return parts.matches() ? Optional.of(new Split(parts.group(1), named(parts.group(2)))) : Optional.empty();
    }

    /** The units that a title mentions. */
    static Stream<UnitName> in(String text) {
        return WORD.matcher(text).results().map(word -> named(word.group(1).toLowerCase(Locale.ROOT)));
    }

    static Optional<UnitName> of(Measure measure) {
        return switch (measure) {
            case KW, MW, KWH, MWH -> Optional.of(named(measure.name().toLowerCase(Locale.ROOT)));
            default -> Optional.empty();
        };
    }

    private static UnitName named(String symbol) {
        return new UnitName(3 * ("kmg".indexOf(symbol.charAt(0)) + 1), symbol.endsWith("h"));
    }

    /** Over an hour, a mean power and an energy are the same number; elsewhere they do not convert. */
    boolean suits(Column<?> column) {
        return of(column.term().measure())
                .filter(own -> own.energy == energy || column.type().kind() == ValueType.Kind.PROFILE)
                .isPresent();
    }

    int shiftTo(Column<?> column) {
        return power - of(column.term().measure()).orElseThrow().power;
    }

    @Override
    public String toString() {
        return "kMG".charAt(power / 3 - 1) + (energy ? "Wh" : "W");
    }
}

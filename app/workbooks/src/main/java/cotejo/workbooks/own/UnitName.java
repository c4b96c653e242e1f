package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A unit of power or energy named in a file, as a power of ten of the watt or the watt-hour. */
record UnitName(int power, boolean energy) {
    private static final Pattern SUFFIX = Pattern.compile("(.*?)([kmg]wh?|wh)");

    /** After a slash it is the unit of a rate, and before one too, unless that is of time: people write kW/h for kWh. */
    private static final Pattern WORD = Pattern.compile(
            "(?iu)(?<![\\p{L}/])(?<!/ )(?:(miles|millones) de )?(?:([kmg]?)w|(k(?:ilo)?|mega|giga)?(?:vatio|watt?)s?)"
                    + "(?:(?:[-·⋅.*/]?(h|hrs?|horas?|hours?)| (h)|(?<=[ots]) (horas?|hours?))(?![\\p{L}\\d]))?(?!\\p{L})"
                    + "(?!\\s?/\\s?(?!(h|hora|\\d+ ?min|d[ií]a|mes|intervalo|per[ií]odo)\\b))");

    private static final Pattern AFTER_AMOUNT =
            Pattern.compile("(?<![\\p{L}\\d/.,-])(?!(19|20)\\d\\d\\s|0\\d)\\d[\\d.,]*\\s?$");
    private static final int LONGEST_AMOUNT = 20;

    /** A folded name split into what it names and its unit. */
    record Split(String stem, UnitName unit) {}

    static Optional<Split> split(String folded) {
        Matcher parts = SUFFIX.matcher(folded);
        return parts.matches() ? Optional.of(new Split(parts.group(1), named(parts.group(2)))) : Optional.empty();
    }

    /** The units that a text mentions, other than those of its prices. */
    static Stream<UnitName> in(String text) {
        return in(text, true);
    }

    /** Without {@code amounts}, not those of a quantity that it gives, such as a plant's "2 MW". */
    static Stream<UnitName> in(String text, boolean amounts) {
        String plain = PriceUnit.without(text);
        return WORD.matcher(plain)
                .results()
                .filter(word -> !word.group().equalsIgnoreCase("w") || plain.matches(".*(\\(W\\)|\\[W]|\\ben W\\b).*"))
                .filter(word -> amounts
                        || !AFTER_AMOUNT
                                .matcher(plain.substring(Math.max(0, word.start() - LONGEST_AMOUNT), word.start()))
                                .find())
                .map(UnitName::of);
    }

    /** Whether the text is a unit and nothing else. */
    static boolean isAll(String text) {
        return text.length() > 1
                && WORD.matcher(StringUtils.strip(text, "()[]")).matches();
    }

    static String without(String text) {
        return WORD.matcher(text.replace('_', ' ')).replaceAll(" ");
    }

    static Optional<UnitName> of(Measure measure) {
        return switch (measure) {
            case KW, MW, KWH, MWH -> Optional.of(named(measure.name().toLowerCase(Locale.ROOT)));
            default -> Optional.empty();
        };
    }

    private static UnitName of(MatchResult word) {
        String prefix = Objects.toString(word.group(2), Objects.toString(word.group(3), ""));
        return new UnitName(
                powerOf(prefix) + PriceUnit.powerOfTen(word.group(1)),
                word.group(4) != null || word.group(5) != null || word.group(6) != null);
    }

    static int powerOf(String prefix) {
        return prefix.isEmpty() ? 0 : 3 * ("kmg".indexOf(Character.toLowerCase(prefix.charAt(0))) + 1);
    }

    private static UnitName named(String symbol) {
        return new UnitName(powerOf(symbol), symbol.endsWith("h"));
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
        return List.of("", "k", "M", "G", "T", "P").get(power / 3) + (energy ? "Wh" : "W");
    }
}

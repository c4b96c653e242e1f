package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A currency named in a file, and what it is a price of.
 *
 * @param times the power of ten of "miles de" or "millones de"
 * @param isAmount it stands beside a number, and so may be about something other than the table
 */
record PriceUnit(
        String written,
        Currency currency,
        int times,
        @Nullable UnitName per,
        boolean isAmount) {
    private static final Pattern UNIT = Pattern.compile("(?iu)(\\d\\s)?(?:(miles|millones) de )?(?<!\\p{L})"
            + "(?:(?<quetzal>GTQ|Qtz|quetzal(?:es)?|(?-i:Q)(?![1-4]\\b(?![.,]\\d))(?![-&]\\p{L})\\.?|q(?=\\s?/\\s?[kmg]w))"
            + "|(?<other>(?:¢|c|ctvs?\\.?|cents?|centavos)\\s?(?:de )?(?:US\\$|USD|\\$|d[oó]lar)|(?:US\\$?)?¢|ctvs?\\.?|centavos|€|EUR|euros?|MXN|MX\\$|pesos|HNL|lempiras)"
            + "|US\\s?\\$|\\$\\s?US|USD|\\$|d[oó]lar(?:es)?)(?!\\p{L})(?<amount>\\s?\\d)?"
            + "(?:\\s?(?:/|por )?\\s?(?<prefix>[kmg])w(?<hour>[-·.]?h)?(?:[-·/ ](?:mes|month|hora))?(?!\\p{L}))?");
    private static final Pattern EXCHANGE_RATE = Pattern.compile(
            "(?iu)(Q|GTQ|quetzales)\\.?\\s?[\\d.,]*\\s?(/|por|=)\\s?1?\\s?(US\\$|USD|\\$|d[oó]lar)|(tipo|tasa) de cambio[^;)]*");

    enum Currency {
        DOLLAR,
        QUETZAL,
        OTHER
    }

    static List<PriceUnit> in(String text) {
        List<PriceUnit> found = new ArrayList<>();
        for (Matcher unit = UNIT.matcher(
                        EXCHANGE_RATE.matcher(text.replace('_', ' ')).replaceAll(" "));
                unit.find(); ) {
            found.add(new PriceUnit(
                    unit.group().replaceFirst("^\\d\\s", ""),
                    unit.group("quetzal") != null
                            ? Currency.QUETZAL
                            : unit.group("other") != null ? Currency.OTHER : Currency.DOLLAR,
                    powerOfTen(unit.group(2)),
                    unit.group("prefix") == null
                            ? null
                            : new UnitName(UnitName.powerOf(unit.group("prefix")), unit.group("hour") != null),
                    unit.group(1) != null || unit.group("amount") != null));
        }
        return found;
    }

    /** Whether the text is a currency or a price's unit and nothing else. */
    static boolean isAll(String text) {
        return UNIT.matcher(StringUtils.strip(text, "()[]")).matches();
    }

    /** Its digits stay, since they may end a code. */
    static String without(String text) {
        return UNIT.matcher(text.replace('_', ' ')).replaceAll("$1 ");
    }

    static boolean isMoney(Column<?> column) {
        return column.term().measure().isMoney();
    }

    static int powerOfTen(@Nullable String multiple) {
        return multiple == null ? 0 : multiple.equalsIgnoreCase("miles") ? 3 : 6;
    }

    /** The power of ten that brings a number to the column's unit; nothing where this is not a unit of its kind. */
    Optional<Integer> shiftTo(Column<?> column) {
        Measure measure = column.term().measure();
        if (per == null) {
            return measure == Measure.USD && times != 0 ? Optional.of(times) : Optional.empty();
        }
        return measure == Measure.USD_PER_MW_HOUR
                        || measure == (per.energy() ? Measure.USD_PER_MWH : Measure.USD_PER_KW_MONTH)
                ? Optional.of(times + (measure == Measure.USD_PER_KW_MONTH ? 3 : 6) - per.power())
                : Optional.empty();
    }
}

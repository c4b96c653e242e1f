package cotejo.rules.sheet;

import cotejo.rules.explain.Measure;
import cotejo.rules.text.Language;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number as the window writes it: commas between its thousands, and perhaps its unit. */
final class ShownNumber {
    private static final Pattern SHOWN = Pattern.compile("(?<sign>[-−+]?)(?<dollars>(?:US)?\\$\\h*)?(?<later>[-−]?)"
            + "(?<digits>(?:[1-9]\\d{0,2}(?:,\\d{3})+|\\d+)(?:\\.\\d+)?)\\h*(?<unit>[^\\d.,].*)?");

    /** Of these, 1,025 is likelier a decimal comma than a thousand. */
    private static final Set<Measure> NEVER_IN_THOUSANDS =
            EnumSet.of(Measure.RATIO, Measure.PERCENT, Measure.USD_PER_KW_MONTH, Measure.USD_PER_MW_HOUR);

    private ShownNumber() {}

    /** Its bare digits. Text that is no such number, or is in another unit, comes back as it is, to be refused. */
    static String bare(String text, Measure measure) {
        Matcher parts = SHOWN.matcher(Names.trim(text));
        return parts.matches()
                        && !(NEVER_IN_THOUSANDS.contains(measure)
                                && parts.group("digits").matches("\\d+,\\d+"))
                        && (parts.group("dollars") == null || measure.isMoney())
                        && (parts.group("unit") == null || isSymbol(parts.group("unit"), measure))
                ? (parts.group("sign") + parts.group("later")).replace('−', '-')
                        + parts.group("digits").replace(",", "")
                : text;
    }

    private static boolean isSymbol(String text, Measure measure) {
        return measure.hasSymbol()
                && Stream.of(Language.values())
                        .anyMatch(language -> Texts.in(language).word(measure).equalsIgnoreCase(text));
    }
}

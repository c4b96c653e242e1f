package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Common;
import cotejo.rules.sheet.Column;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which declared column a heading names. */
final class Headings {
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\s*[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(sub-?|gran\\s+)?total(es)?([\\s:(].*)?|.*\\s(sub-?)?total:?|(suma(toria)?|promedio|m[aá]ximo|m[ií]nimo):?");
    private static final Pattern PRICE_UNIT =
            Pattern.compile("(?i)(US\\$|USD|\\$|¢|\\b(Q|GTQ|quetzales|ctvs?)\\b\\.?)(\\s*/\\s*[kmg]w[\\p{L}·-]*)?");
    private static final Set<String> STAMPS =
            Set.of("fechahora", "fechayhora", "timestamp", "marcadetiempo", "datetime");
    private static final Set<String> FORMATS =
            Set.of("", "ddmmaaaa", "ddmmyyyy", "aaaammdd", "hhmm", "124", "023", "sino", "pu");
    private static final Map<Measure, Set<String>> SYMBOLS = Map.of(
            Measure.USD, Set.of("us", "usd"),
            Measure.USD_PER_MWH, Set.of("usmwh", "usdmwh"),
            Measure.USD_PER_MW_HOUR, Set.of("usmwh", "usdmwh", "usmw", "usdmw", "usmwhora"),
            Measure.USD_PER_KW_MONTH, Set.of("uskwmes", "usdkwmes", "uskwmonth"),
            Measure.HOURS, Set.of("h", "horas"),
            Measure.MINUTES, Set.of("min", "minutos"));

    private Headings() {}

    static Optional<Binding> bind(String heading, int index, List<Column<?>> columns) {
        String folded = Names.fold(heading);
        Optional<UnitName.Split> given = UnitName.split(folded);
        Matcher bracketed = BRACKETED.matcher(heading);
        for (Column<?> column : columns) {
            if (column.answersTo(heading) || (column == Common.DAY && STAMPS.contains(folded))) {
                return Optional.of(new Binding(
                        column, index, UnitName.of(column.term().measure()).orElse(null)));
            } else if (given.isPresent()
                    && given.get().unit().suits(column)
                    && stems(column).anyMatch(given.get().stem()::equals)) {
                return Optional.of(new Binding(column, index, given.get().unit()));
            } else if (bracketed.matches()
                    && column.answersTo(bracketed.group(1))
                    && isUnitOf(bracketed.group(2), column)) {
                return Optional.of(new Binding(column, index, null));
            }
        }
        return Optional.empty();
    }

    /** Whether the text is only a unit, as in a row of units under the headings. */
    static boolean isUnit(String text) {
        String folded = Names.fold(text);
        return UnitName.split(folded).filter(split -> split.stem().isEmpty()).isPresent()
                || FORMATS.contains(folded)
                || SYMBOLS.values().stream().anyMatch(symbols -> symbols.contains(folded));
    }

    static boolean isTotal(String text) {
        return TOTAL.matcher(text).matches();
    }

    /** The heading without a unit in brackets after it. */
    static String withoutUnit(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        return bracketed.matches() && isUnit(bracketed.group(2)) ? bracketed.group(1) : heading;
    }

    /** Whether the heading gives a price in other than the column's own unit, such as quetzales or US$/kWh. */
    static boolean namesOtherPriceUnit(String heading, Column<?> column) {
        Matcher unit = PRICE_UNIT.matcher(heading);
        return SYMBOLS.containsKey(column.term().measure()) && unit.find() && !isUnitOf(unit.group(), column);
    }

    private static boolean isUnitOf(String text, Column<?> column) {
        String folded = Names.fold(text.replaceFirst("^\\s*\\$", "US"));
        return FORMATS.contains(folded)
                || SYMBOLS.getOrDefault(column.term().measure(), Set.of()).contains(folded);
    }

    private static Stream<String> stems(Column<?> column) {
        return Stream.concat(Stream.of(column.name()), column.aliases().stream())
                .flatMap(name -> UnitName.split(Names.fold(name)).stream())
                .map(UnitName.Split::stem);
    }
}

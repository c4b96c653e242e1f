package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.inputs.Common;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.Zones;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Tells which declared column a heading names. */
final class Headings {
    private static final Pattern BRACKETED = Pattern.compile("([^()\\[\\]]+)[(\\[]([^()\\[\\]]+)[)\\]]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(sub-?|gran\\s+)?total(es)?([\\s:(].*)?|.*\\s(sub-?)?total:?|(suma(toria)?|promedio|m[aá]ximo|m[ií]nimo):?");
    private static final Set<String> STAMPS =
            Set.of("fechahora", "fechayhora", "timestamp", "marcadetiempo", "datetime");
    private static final Set<String> FORMATS =
            Set.of("", "ddmmaaaa", "ddmmyyyy", "aaaammdd", "hhmm", "124", "023", "sino", "pu");
    private static final Map<Measure, Set<String>> SYMBOLS =
            Map.of(Measure.HOURS, Set.of("h", "horas"), Measure.MINUTES, Set.of("min", "minutos"));
    private static final int LONGEST = 200;
    private static final Map<Column<?>, Known> KNOWN = new ConcurrentHashMap<>();

    /** A column's folded names, whole and without their units. */
    record Known(Set<String> names, Set<String> stems) {
        boolean isAmong(Set<String> keys) {
            return names.stream().anyMatch(keys::contains)
                    || stems.stream().anyMatch(stem -> keys.contains("_" + stem));
        }
    }

    /** A heading folded: whole, without a bracket, without a price's unit, and without a time zone. */
    record Parts(
            String whole,
            Optional<UnitName.Split> split,
            String bare,
            String bracket,
            String priceless,
            String zoneless) {
        static Parts of(String given) {
            String heading = StringUtils.left(given, LONGEST);
            String whole = Names.fold(heading);
            Matcher bracketed = BRACKETED.matcher(heading);
            boolean has = bracketed.matches();
            return new Parts(
                    whole,
                    UnitName.split(Names.fold(heading.replaceFirst("(?i)\\sen\\s(?=[kmg]?w)", " "))),
                    has ? Names.fold(bracketed.group(1)) : whole,
                    has ? Names.fold(bracketed.group(2)) : "",
                    Names.fold(PriceUnit.without(heading).replaceFirst("(?i)\\sen\\s*$", "")),
                    Names.fold(Zones.without(heading)));
        }
    }

    private Headings() {}

    static Optional<Binding> bind(String heading, int index, List<Column<?>> columns) {
        Parts parts = Parts.of(heading);
        for (Column<?> column : columns) {
            Optional<Binding> binding = bind(parts, index, column, known(column));
            if (binding.isPresent()) {
                return binding;
            }
        }
        return Optional.empty();
    }

    static Optional<Binding> bind(Parts parts, int index, Column<?> column, Known known) {
        UnitName unit = parts.split()
                .filter(split -> split.unit().suits(column) && known.stems().contains(split.stem()))
                .map(UnitName.Split::unit)
                .orElse(null);
        boolean named = unit != null
                || known.names().contains(parts.whole())
                || (known.names().contains(parts.bare()) && isUnitOf(parts.bracket(), column))
                || (known.names().contains(parts.priceless()) && PriceUnit.isMoney(column))
                || (known.names().contains(parts.zoneless())
                        && (column == Common.DAY
                                || column == Common.HOUR
                                || column.type().kind() == ValueType.Kind.DATE_TIME));
        return named ? Optional.of(new Binding(column, index, unit)) : Optional.empty();
    }

    /** All by which a heading could name a column, so that a line can be ruled out for a sheet without binding it. */
    static Stream<String> keysOf(String heading) {
        Parts parts = Parts.of(heading);
        return Stream.concat(
                Stream.of(parts.whole(), parts.bare(), parts.priceless(), parts.zoneless())
                        .filter(key -> !key.isEmpty()),
                parts.split().stream().map(split -> "_" + split.stem()));
    }

    static boolean isAmong(Column<?> column, Set<String> keys) {
        return known(column).isAmong(keys) || (column == Common.DAY && keys.contains("dia"));
    }

    /** Whether the text is only a unit, as in a row of units under the headings. */
    static boolean isUnit(String text) {
        String folded = Names.fold(text);
        return UnitName.isAll(text)
                || PriceUnit.isAll(text)
                || FORMATS.contains(folded)
                || SYMBOLS.values().stream().anyMatch(symbols -> symbols.contains(folded));
    }

    static boolean isTotal(String text) {
        return text.length() < LONGEST && TOTAL.matcher(text).matches();
    }

    /** The heading without a unit after it. */
    static String withoutUnit(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.matches() && isUnit(bracketed.group(2))) {
            return bracketed.group(1).strip();
        }
        int last = Math.max(heading.lastIndexOf(' '), heading.lastIndexOf('_'));
        return last > 0 && UnitName.isAll(heading.substring(last + 1))
                ? heading.substring(0, last).strip()
                : heading;
    }

    private static boolean isUnitOf(String folded, Column<?> column) {
        return FORMATS.contains(folded)
                || SYMBOLS.getOrDefault(column.term().measure(), Set.of()).contains(folded);
    }

    private static Known known(Column<?> column) {
        return KNOWN.computeIfAbsent(column, absent -> {
            Set<String> names = Stream.of(
                            List.of(column.name()), column.aliases(), column == Common.DAY ? STAMPS : Set.<String>of())
                    .flatMap(Collection::stream)
                    .map(Names::fold)
                    .collect(Collectors.toSet());
            return new Known(
                    names,
                    names.stream()
                            .flatMap(name -> UnitName.split(name).stream())
                            .map(UnitName.Split::stem)
                            .collect(Collectors.toSet()));
        });
    }
}

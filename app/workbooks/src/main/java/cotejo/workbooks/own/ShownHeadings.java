package cotejo.workbooks.own;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.Column;
import cotejo.rules.text.Language;
import cotejo.rules.text.Names;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which declared column a heading names in the words of the window and the exports. */
final class ShownHeadings {
    static final ShownHeadings NONE = new ShownHeadings(List.of());
    static final ShownHeadings EITHER_LANGUAGE = new ShownHeadings(List.of(Language.values()));

    /** To try in turn, so that a file with the columns' own names loads no texts, and one in Spanish no English. */
    static final List<ShownHeadings> WIDENING = List.of(NONE, new ShownHeadings(List.of(Language.ES)), EITHER_LANGUAGE);

    private final List<Language> languages;
    private final Map<Column<?>, Shown> shown = new ConcurrentHashMap<>();

    /** A column's folded headings with its own unit, and its names, which may take another. */
    private record Shown(Set<String> whole, Headings.Known names) {}

    private ShownHeadings(List<Language> languages) {
        this.languages = languages;
    }

    /** Nothing for words that fit two of the columns. */
    Optional<Binding> bind(String heading, int index, List<Column<?>> columns) {
        if (languages.isEmpty()) {
            return Optional.empty();
        }
        Headings.Parts parts = Headings.Parts.of(heading);
        String folded = Vocabulary.fold(heading);
        List<Binding> exact = new ArrayList<>();
        List<Binding> inOtherUnit = new ArrayList<>();
        for (Column<?> column : columns) {
            Optional<Binding> named =
                    Headings.bind(parts, index, column, of(column).names());
            if (of(column).whole().contains(folded)) {
                exact.add(named.orElseGet(() -> new Binding(column, index, null)));
            } else if (mayBeInOtherUnit(heading, parts, column)) {
                named.ifPresent(inOtherUnit::add);
            }
        }
        List<Binding> found = exact.isEmpty() ? inOtherUnit : exact;
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** A quantity's name with no unit is not enough, since it is never shown so and could be in any. */
    private boolean mayBeInOtherUnit(String heading, Headings.Parts parts, Column<?> column) {
        return heading.contains("%")
                ? column.term().measure() == Measure.PERCENT
                : !column.term().measure().hasSymbol()
                        || !of(column).names().stems().contains(parts.whole());
    }

    /** {@code keys} are a line's, from {@link Headings#keysOf}. */
    boolean isAmong(Column<?> column, Set<String> keys) {
        return !languages.isEmpty() && of(column).names().isAmong(keys);
    }

    private Shown of(Column<?> column) {
        return shown.computeIfAbsent(column, absent -> {
            Set<String> labels = worded(column.terms()).map(Names::fold).collect(Collectors.toSet());
            return new Shown(
                    worded(column.terms().stream().map(ShownHeadings::withUnit).toList())
                            .map(Vocabulary::fold)
                            .collect(Collectors.toSet()),
                    new Headings.Known(
                            worded(column.wordings()).map(Names::fold).collect(Collectors.toSet()), labels));
        });
    }

    private static Object withUnit(Term term) {
        return term.measure().after(term);
    }

    private Stream<String> worded(List<?> wordings) {
        return languages.stream()
                .map(Texts::in)
                .flatMap(texts -> wordings.stream().map(texts::word));
    }
}

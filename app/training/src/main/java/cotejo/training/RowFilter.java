package cotejo.training;

import static java.util.stream.Collectors.joining;

import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the rows of a table by what some of their columns print. */
final class RowFilter<R> implements Predicate<R> {
    private final Map<Field<R>, Pattern> patterns = new HashMap<>();

    RowFilter(ResultTable<R> table, Map<String, String> where, Givens givens) {
        where.forEach((column, wanted) -> patterns.put(
                field(table, column),
                Pattern.compile(Stream.of(givens.plain(wanted).split("\\*", -1))
                        .map(Pattern::quote)
                        .collect(joining("(.*)")))));
    }

    static <R> Field<R> field(ResultTable<R> table, String column) {
        return table.field(column).orElseThrow(() -> new IllegalArgumentException(table.name() + " has no " + column));
    }

    @Override
    public boolean test(R row) {
        return patterns.entrySet().stream()
                .allMatch(each -> each.getValue()
                        .matcher(each.getKey().plain(row, LessonCase.SPANISH))
                        .matches());
    }

    /** What a star stands for in a column, or else all that the column prints. */
    String text(Field<R> field, R row) {
        String printed = field.plain(row, LessonCase.SPANISH);
        return Optional.ofNullable(patterns.get(field))
                .map(pattern -> pattern.matcher(printed))
                .filter(match -> match.groupCount() > 0 && match.matches())
                .map(match -> match.group(1))
                .orElse(printed);
    }
}

package cotejo.rules.sheet;

import cotejo.rules.text.Message;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the codes in new rows exist. A case that does not list its units or participants is not held to this. */
public final class References {
    private final Snapshot snapshot;
    private final List<Row> added;
    private final Map<Column<?>, Optional<Set<String>>> known = new HashMap<>();

    private References(Snapshot snapshot, List<Row> added) {
        this.added = added;
        this.snapshot = snapshot;
    }

    /** Each unknown code is reported once for a sheet's column, at the first cell that holds it. */
    public static List<Problem> broken(List<Row> added, Snapshot before) {
        References references = new References(before, added);
        Map<List<?>, Problem> problems = new LinkedHashMap<>();
        for (Row row : added) {
            for (Column<?> column : row.sheet().columns()) {
                // A code that only the filing has is a difference to report, not a reason to refuse it.
                if (!row.isProgrammed()
                        && !row.sheet().isFiled()
                        && !column.references().isEmpty()) {
                    row.given(column)
                            .map(Object::toString)
                            .filter(code -> references.lacks(column, code))
                            .ifPresent(code -> problems.computeIfAbsent(
                                    List.of(row.sheet(), column, code), key -> unknown(row, column, code)));
                }
            }
        }
        return List.copyOf(problems.values());
    }

    /** The codes that the case's programmes do not have, where only programmes list any. They are no reason to refuse. */
    public static List<Problem> unlisted(List<Row> added, Snapshot before) {
        References references = new References(before, added);
        Map<Column<?>, Set<String>> listed = new HashMap<>();
        Map<String, Problem> notices = new LinkedHashMap<>();
        for (Row row : added) {
            for (Column<?> column : row.isProgrammed() || row.sheet().isFiled()
                    ? List.<Column<?>>of()
                    : row.sheet().key()) {
                Set<String> codes = listed.computeIfAbsent(
                        column, key -> references.codes(key).isPresent() ? Set.of() : references.allCodes(key));
                row.given(column)
                        .map(Object::toString)
                        .filter(code -> !codes.isEmpty() && !codes.contains(code))
                        .ifPresent(code -> notices.computeIfAbsent(
                                code,
                                key -> row.problem(
                                        column, Message.of("read.unlistedCode").with("value", code))));
            }
        }
        return List.copyOf(notices.values());
    }

    private static Problem unknown(Row row, Column<?> column, String code) {
        List<String> sheets = column.references().stream()
                .map(target -> target.sheet().name())
                .distinct()
                .toList();
        return row.problem(
                column, Message.of("bad.reference").with("value", code).with("sheets", sheets));
    }

    private boolean lacks(Column<?> column, String code) {
        return known.computeIfAbsent(column, this::codes)
                .filter(codes -> !codes.contains(code))
                .isPresent();
    }

    private Optional<Set<String>> codes(Column<?> column) {
        return column.references().stream().anyMatch(target -> rowsOf(target).allMatch(Row::isProgrammed))
                ? Optional.empty()
                : Optional.of(allCodes(column));
    }

    private Set<String> allCodes(Column<?> column) {
        return column.references().stream()
                .flatMap(target -> rowsOf(target).flatMap(row -> row.given(target.column()).stream()))
                .map(Object::toString)
                .collect(Collectors.toSet());
    }

    private Stream<Row> rowsOf(Reference target) {
        return Stream.concat(
                snapshot.rows(target.sheet(), target.sheet().hasRoster() ? Scope.ROSTER : Scope.ALL).stream(),
                added.stream().filter(row -> row.sheet() == target.sheet()));
    }
}

package cotejo.rules.sheet;

import java.util.List;
import java.util.Set;

/**
 * What an import, an edit or a scenario does to a snapshot: whole programmes are dropped, then the removed rows, and
 * then each put row replaces the one with its key.
 */
public record Change(Set<Publication> replacedProgrammes, List<Row> removed, List<Row> put) {
    public Change {
        replacedProgrammes = Set.copyOf(replacedProgrammes);
        removed = List.copyOf(removed);
        put = List.copyOf(put);
    }

    public static Change putting(List<Row> rows) {
        return new Change(Set.of(), List.of(), rows);
    }

    public static Change removing(List<Row> rows) {
        return new Change(Set.of(), rows, List.of());
    }
}

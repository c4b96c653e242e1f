package cotejo.desktop.cases;

import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.store.CaseFile;
import cotejo.store.Revision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A case's history with the old and new values of each edit. The old value is what the earlier revisions give, less those undone.
 * It keeps what it has worked out, so a new edit costs only itself. Use it from one thread.
 */
public final class ValueLog {
    private final List<Revision> seen = new ArrayList<>();
    private final List<List<ValueChange>> values = new ArrayList<>();
    private @Nullable CaseFile of;

    private record Stored(Sheet sheet, RowKey key) {
        static Stored of(Row row) {
            return new Stored(row.sheet(), row.key());
        }
    }

    public List<HistoryEntry> entries(CaseFile file) throws Refusal {
        List<Revision> history = file.history();
        int kept = 0;
        while (file == of && kept < seen.size() && seen.get(kept).equals(history.get(kept))) {
            kept++;
        }
        of = file;
        seen.subList(kept, seen.size()).clear();
        values.subList(kept, values.size()).clear();
        extend(file, history);
        List<HistoryEntry> entries = new ArrayList<>();
        for (HistoryEntry entry : HistoryEntry.of(file)) {
            entries.add(new HistoryEntry(entry.revision(), entry.detail(), values.get(entries.size())));
        }
        return entries;
    }

    /** The edits between two imports share one snapshot, of which only the rows that they touch are read. */
    private void extend(CaseFile file, List<Revision> history) throws Refusal {
        Snapshot base = null;
        Map<Stored, Optional<Row>> since = new HashMap<>();
        for (int index = seen.size(); index < history.size(); index++) {
            Revision revision = history.get(index);
            List<ValueChange> changed = List.of();
            if (HistoryEntry.isEdit(revision)) {
                if (base == null) {
                    base = index == 0
                            ? Snapshot.EMPTY
                            : file.snapshotAt(history.get(index - 1).number());
                    since.clear();
                }
                changed = apply(file.change(revision.number()), base, since, !revision.undone());
            } else if (!revision.undone()) {
                base = null;
            }
            seen.add(revision);
            values.add(changed);
        }
    }

    private static List<ValueChange> apply(
            Change change, Snapshot base, Map<Stored, Optional<Row>> since, boolean stands) {
        Map<Stored, Optional<Row>> written = new HashMap<>();
        change.removed().forEach(row -> written.put(Stored.of(row), Optional.empty()));
        RowChanges changes = new RowChanges(change.removed());
        for (Row put : change.put()) {
            Stored stored = Stored.of(put);
            Optional<Row> known = written.getOrDefault(stored, since.get(stored));
            Optional<Row> before = known != null ? known : base.find(put.sheet(), put.key());
            Row after = before.map(put::replacing).orElse(put);
            changes.put(before.orElse(null), after);
            written.put(stored, Optional.of(after));
        }
        if (stands) {
            since.putAll(written);
        }
        return changes.list();
    }
}

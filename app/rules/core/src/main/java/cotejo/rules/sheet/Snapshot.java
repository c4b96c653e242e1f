package cotejo.rules.sheet;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All the inputs of a case at one moment. Rows are in key order, so no result depends on the order of a file. A row that a
 * later publication supersedes is kept out of sight, so that neither the order of imports nor undoing one loses it.
 */
public final class Snapshot {
    public static final Snapshot EMPTY = new Snapshot(Map.of(), Set.of(), List.of());

    private final Map<Sheet, Contents> sheets;
    private final Set<Publication> programmes;
    private final List<Change> history;

    private record Contents(SortedMap<RowKey, Row> byKey, List<Row> rows) {
        /** Itself where nothing differs, so that snapshots go on sharing it. */
        Contents showing(List<Row> visible) {
            boolean same = visible.size() == rows.size()
                    && IntStream.range(0, rows.size()).allMatch(index -> isSame(rows.get(index), visible.get(index)));
            return same ? this : new Contents(byKey, visible);
        }

        /** A row that is cut short is made anew each time. */
        private static boolean isSame(Row one, Row other) {
            return one.equals(other) || (one.key().equals(other.key()) && one.agreesWith(other));
        }
    }

    private Snapshot(Map<Sheet, Contents> sheets, Set<Publication> programmes, List<Change> history) {
        this.history = history;
        this.sheets = sheets;
        this.programmes = programmes;
    }

    public List<Row> rows(Sheet sheet) {
        Contents contents = sheets.get(sheet);
        return contents == null ? List.of() : contents.rows();
    }

    /** The days of the publications of one kind. */
    public NavigableSet<LocalDate> published(Publication.Kind kind) {
        return daysOf(programmes, kind);
    }

    /** For a sheet that is declared where the caller cannot see it. */
    public List<Row> rowsOf(String sheetName) {
        return sheets.keySet().stream()
                .filter(sheet -> sheet.name().equals(sheetName))
                .findFirst()
                .map(this::rows)
                .orElse(List.of());
    }

    public boolean has(Sheet sheet) {
        return !rows(sheet).isEmpty();
    }

    /** The row as it is stored, superseded or not. */
    public Optional<Row> find(Sheet sheet, RowKey key) {
        return Optional.ofNullable(sheets.get(sheet))
                .map(contents -> contents.byKey().get(key));
    }

    /** Whether no change has touched a sheet between this snapshot and one that comes from it or from the same case. */
    @SuppressWarnings("ReferenceEquality") // Snapshots share the contents of the sheets that a change leaves alone.
    public boolean shares(Sheet sheet, Snapshot other) {
        return sheets.get(sheet) == other.sheets.get(sheet);
    }

    Set<Sheet> sheets() {
        return sheets.keySet();
    }

    /** A new snapshot; this one is untouched, and shares the sheets that do not change. */
    public Snapshot with(Change change) {
        return with(List.of(change));
    }

    public Snapshot with(List<Change> changes) {
        Map<Sheet, SortedMap<RowKey, Row>> drafts = new HashMap<>();
        Function<Sheet, SortedMap<RowKey, Row>> draft = sheet -> drafts.computeIfAbsent(sheet, this::copyOf);
        Set<Publication> published = new HashSet<>(programmes);
        for (Change change : changes) {
            if (!Collections.disjoint(published, change.replacedProgrammes())) {
                sheets.keySet().forEach(sheet -> drafts.computeIfAbsent(sheet, this::copyOf));
                drafts.values()
                        .forEach(rows -> rows.values()
                                .removeIf(row -> row.programme()
                                        .filter(change.replacedProgrammes()::contains)
                                        .isPresent()));
            }
            change.removed().forEach(row -> draft.apply(row.sheet()).remove(row.key()));
            for (Row row : change.put()) {
                draft.apply(row.sheet()).merge(row.key(), row, (earlier, later) -> later.replacing(earlier));
                row.programme().ifPresent(published::add);
            }
        }
        Map<Sheet, Contents> changed = new HashMap<>(sheets);
        drafts.forEach((sheet, rows) -> changed.put(sheet, new Contents(rows, List.copyOf(rows.values()))));
        hideSuperseded(changed, published);
        return new Snapshot(
                changed,
                published,
                Stream.concat(history.stream(), changes.stream()).toList());
    }

    /** The inputs as they stood when one of its rows was last put, less whatever has been undone since. */
    public Snapshot whenPut(Row row) {
        int applied = history.size();
        while (applied > 0
                && history.get(applied - 1).put().stream()
                        .noneMatch(
                                put -> put.sheet() == row.sheet() && put.key().equals(row.key()))) {
            applied--;
        }
        return applied == history.size() ? this : EMPTY.with(history.subList(0, applied));
    }

    private static void hideSuperseded(Map<Sheet, Contents> sheets, Set<Publication> published) {
        boolean redispatched = !daysOf(published, Publication.Kind.REDISPATCH).isEmpty();
        NavigableSet<LocalDate> reported = daysOf(published, Publication.Kind.POST_DISPATCH);
        if (!redispatched && reported.isEmpty()) {
            return;
        }
        RedispatchedDays days =
                new RedispatchedDays(sheets.values().stream().flatMap(contents -> contents.byKey().values().stream()));
        sheets.replaceAll((sheet, contents) -> {
            List<Row> rows = List.copyOf(contents.byKey().values());
            rows = redispatched ? days.takenFrom(rows) : rows;
            rows = reported.isEmpty() ? rows : ReportedRows.once(rows, reported.last());
            return contents.showing(rows);
        });
    }

    private static NavigableSet<LocalDate> daysOf(Set<Publication> published, Publication.Kind kind) {
        return published.stream()
                .filter(each -> each.kind() == kind)
                .map(Publication::date)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private SortedMap<RowKey, Row> copyOf(Sheet sheet) {
        Contents contents = sheets.get(sheet);
        return contents == null ? new TreeMap<>() : new TreeMap<>(contents.byKey());
    }
}

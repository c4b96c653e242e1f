package cotejo.store;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * An open case. Its inputs are its revisions applied in order, less those undone, so nothing is ever overwritten.
 * Use it from one thread at a time, and never interrupt that thread: H2 would close the file.
 */
public final class CaseFile implements AutoCloseable {
    public static final String EXTENSION = ".cotejo";

    private final Path path;
    private final Connection connection;
    private final Journal journal;
    private final NavigableMap<Long, Revision> revisions = new TreeMap<>();
    private final Map<Long, Change> changes = new HashMap<>();
    private final Map<Long, Change> supplemented = new HashMap<>();
    private final Supplement supplement;
    private Snapshot snapshot = Snapshot.EMPTY;

    /** Reads, from an import's original files, rows that the release which stored it did not know. The case file is not changed. */
    public interface Supplement {
        Supplement NONE = (stored, files, file) -> List.of();

        List<Row> of(Change stored, List<FileRecord> files, CaseFile file) throws Refusal;
    }

    private interface Writing {
        void run() throws SQLException;
    }

    private CaseFile(Path path, boolean writable, Supplement supplement) throws Refusal {
        this.supplement = supplement;
        this.path = path;
        this.connection = Database.open(path, writable);
        this.journal = new Journal(connection);
    }

    public static boolean isCase(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static CaseFile create(Path path) throws Refusal {
        Database.create(path);
        return new CaseFile(path, true, Supplement.NONE);
    }

    public static CaseFile open(Path path) throws Refusal {
        return open(path, Supplement.NONE);
    }

    public static CaseFile open(Path path, Supplement supplement) throws Refusal {
        // Opening for writing rewrites the file's header, so a case is first shown to be whole without that.
        CaseFile checked = openReadOnly(path, supplement);
        checked.close();
        CaseFile file = new CaseFile(path, true, supplement);
        file.supplemented.putAll(checked.supplemented);
        file.revisions.putAll(checked.revisions);
        file.changes.putAll(checked.changes);
        file.snapshot = checked.snapshot;
        return file;
    }

    public static CaseFile openReadOnly(Path path) throws Refusal {
        return openReadOnly(path, Supplement.NONE);
    }

    public static CaseFile openReadOnly(Path path, Supplement supplement) throws Refusal {
        CaseFile file = new CaseFile(path, false, supplement);
        try {
            file.journal.revisions().forEach(revision -> file.revisions.put(revision.number(), revision));
            file.snapshot = file.replay(file.revisions.values());
            return file;
        } catch (Refusal e) {
            file.close();
            throw e;
        } catch (SQLException | RuntimeException e) {
            file.close();
            throw Database.refuse(path, "case.damaged");
        }
    }

    /** Refuses a case that another window or process has open. */
    public static void requireNotInUse(Path path) throws Refusal {
        Database.requireNotInUse(path);
    }

    public Path path() {
        return path;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** The inputs as they stood after a revision, less whatever is undone now. */
    public Snapshot snapshotAt(long number) throws Refusal {
        return replay(revisions.headMap(find(number).number(), true).values());
    }

    /** Oldest first, with the undone ones. */
    public List<Revision> history() {
        return List.copyOf(revisions.values());
    }

    public Revision importFiles(Change change, List<InputFile> files, LocalDateTime now, Progress progress)
            throws Refusal {
        return record(Revision.Kind.IMPORT, change, files, now, progress);
    }

    public Revision edit(Change change, LocalDateTime now) throws Refusal {
        return record(Revision.Kind.EDIT, change, List.of(), now, Progress.SILENT);
    }

    /** Undoes a revision, and with an import the later edits of its rows. Returns the numbers of all that were undone. */
    public List<Long> undo(long number) throws Refusal {
        Set<String> files =
                find(number).files().stream().map(FileRecord::sha256).collect(toSet());
        List<Long> undone = new ArrayList<>(List.of(number));
        for (Revision later : revisions.tailMap(number, false).values()) {
            if (!later.undone()
                    && later.kind() == Revision.Kind.EDIT
                    && change(later.number()).put().stream()
                            .flatMap(Row::sources)
                            .anyMatch(source -> files.contains(source.sha256()))) {
                undone.add(later.number());
            }
        }
        mark(undone, true);
        return undone;
    }

    /** Restores revisions, each in its own place in the history. */
    public void redo(List<Long> numbers) throws Refusal {
        mark(numbers, false);
    }

    /** A file as it was imported. */
    public InputFile original(FileRecord file) throws Refusal {
        try {
            InputFile original = new InputFile(file.name(), journal.original(file.sha256()));
            if (!original.sha256().equals(file.sha256())) {
                throw Database.refuse(path, "case.damaged");
            }
            return original;
        } catch (SQLException e) {
            throw Database.refuse(path, "case.damaged");
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            // Every revision was forced to the disk when it was made, so nothing is lost.
        }
    }

    StoredChange stored(long number) throws Refusal {
        try {
            return journal.change(number);
        } catch (SQLException e) {
            throw Database.refuse(path, "case.damaged");
        }
    }

    /** Only writes; the snapshot does not follow. */
    void append(Revision revision, Change change, List<InputFile> files, Progress progress) throws Refusal {
        write(() -> journal.append(revision, RowEncoder.encode(change), files, progress));
    }

    private Revision record(
            Revision.Kind kind, Change change, List<InputFile> files, LocalDateTime now, Progress progress)
            throws Refusal {
        long number = revisions.isEmpty() ? 1 : revisions.lastKey() + 1;
        Revision revision = new Revision(
                number,
                kind,
                now.truncatedTo(ChronoUnit.SECONDS),
                false,
                files.stream().map(InputFile::asRecord).toList());
        Snapshot changed = snapshot.with(change);
        append(revision, change, files, progress);
        revisions.put(number, revision);
        changes.put(number, change);
        snapshot = changed;
        return revision;
    }

    private void mark(List<Long> numbers, boolean undone) throws Refusal {
        NavigableMap<Long, Revision> marked = new TreeMap<>(revisions);
        for (long number : numbers) {
            marked.put(number, find(number).withUndone(undone));
        }
        Snapshot changed = replay(marked.values());
        write(() -> {
            for (long number : numbers) {
                journal.setUndone(number, undone);
            }
        });
        revisions.putAll(marked);
        snapshot = changed;
    }

    private Revision find(long number) throws Refusal {
        Revision revision = revisions.get(number);
        if (revision == null) {
            throw new Refusal(Message.of("case.noRevision").with("number", number));
        }
        return revision;
    }

    private void write(Writing writing) throws Refusal {
        try {
            writing.run();
            journal.commit();
        } catch (SQLException e) {
            throw Database.refuse(path, "case.notSaved");
        } finally {
            journal.rollBack();
        }
    }

    private Snapshot replay(Collection<Revision> history) throws Refusal {
        List<Change> applied = new ArrayList<>();
        for (Revision revision : history) {
            if (!revision.undone()) {
                applied.add(withSupplement(revision));
            }
        }
        return Snapshot.EMPTY.with(applied);
    }

    private Change withSupplement(Revision revision) throws Refusal {
        Change whole = supplemented.get(revision.number());
        if (whole == null) {
            Change stored = change(revision.number());
            List<Row> more = supplement.of(stored, revision.files(), this);
            whole = more.isEmpty()
                    ? stored
                    : new Change(
                            stored.replacedProgrammes(),
                            stored.removed(),
                            Stream.concat(stored.put().stream(), more.stream()).toList());
            supplemented.put(revision.number(), whole);
        }
        return whole;
    }

    public Change change(long number) throws Refusal {
        Change change = changes.get(number);
        try {
            if (change == null) {
                change = RowDecoder.decode(journal.change(number));
                changes.put(number, change);
            }
            return change;
        } catch (RowDecoder.UnknownName e) {
            throw Database.refuse(path, "case.newer");
        } catch (SQLException | BadValue e) {
            throw Database.refuse(path, "case.damaged");
        }
    }
}

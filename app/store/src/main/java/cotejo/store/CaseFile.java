package cotejo.store;

import static java.util.stream.Collectors.toSet;

import cotejo.disk.Draft;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final Database database;
    private final Journal journal;
    private final NavigableMap<Long, Revision> revisions = new TreeMap<>();
    private final Map<Long, Change> changes = new HashMap<>();
    private final Map<Long, Change> supplemented = new HashMap<>();
    private final Supplement supplement;
    private Snapshot snapshot = Snapshot.EMPTY;
    private boolean writable;
    private boolean writeFailed;

    /** Reads, from an import's original files, rows that the release which stored it did not know. The case file is not changed. */
    public interface Supplement {
        Supplement NONE = (stored, files, file) -> List.of();

        List<Row> of(Change stored, List<FileRecord> files, CaseFile file) throws Refusal;
    }

    private interface Writing {
        void run() throws SQLException;
    }

    CaseFile(Path path, Database database, Supplement supplement) {
        this.supplement = supplement;
        this.path = path;
        this.database = database;
        this.journal = new Journal(database);
    }

    public static boolean isCase(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static CaseFile create(Path path) throws Refusal {
        Opening.build(path, file -> {});
        return open(path);
    }

    /** Makes a case of one import, or else no file at all. */
    public static void createFrom(Path path, Change change, List<InputFile> files, LocalDateTime now, Progress progress)
            throws Refusal {
        Opening.build(path, file -> file.importFiles(change, files, now, progress));
    }

    public static CaseFile open(Path path) throws Refusal {
        return open(path, Supplement.NONE);
    }

    /** A case that cannot be written where it is still opens, and refuses changes. */
    public static CaseFile open(Path path, Supplement supplement) throws Refusal {
        return Opening.toWrite(path, supplement);
    }

    public static CaseFile openReadOnly(Path path) throws Refusal {
        return openReadOnly(path, Supplement.NONE);
    }

    /** Never writes, not even to migrate an older case. */
    public static CaseFile openReadOnly(Path path, Supplement supplement) throws Refusal {
        return Opening.toRead(path, supplement);
    }

    /** A case's revisions, unchecked, without the cost of opening it. */
    public static List<Revision> historyOf(Path path) throws Refusal {
        try (Database database = Database.open(path, Opening.lockForReading(path))) {
            return database.read(new Journal(database)::load);
        }
    }

    /** Refuses a case that another window or process has open. */
    public static void requireNotInUse(Path path) throws Refusal {
        Opening.lockForWriting(path)
                .orElseThrow(() -> Failure.refuse(path, "file.unwritable"))
                .close();
    }

    /** Whether a path leads to this very file, however it is spelt. */
    public boolean isAt(Path other) {
        return database.isAt(other);
    }

    /** False where it is read-only, and after a write that failed. */
    public boolean takesChanges() {
        return writable && !writeFailed;
    }

    /** Puts a copy on the disk, in the place of whatever is at {@code target} unless that is in use. This case stays open. */
    public void copyTo(Path target) throws Refusal {
        try (Draft draft = Draft.of(target)) {
            database.copyTo(draft.path());
            if (Files.exists(target)) {
                requireNotInUse(target);
            }
            draft.replace();
        } catch (Draft.Held e) {
            throw Failure.refuse(target, "file.locked");
        } catch (IOException e) {
            throw Failure.refuse(target, "file.unwritable");
        } finally {
            try {
                database.connect(takesChanges());
            } catch (SQLException e) {
                // The copy may be the user's way off a failing disk, so it stands.
                writeFailed = true;
            }
        }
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
        return database.read(() -> journal.original(file));
    }

    @Override
    public void close() {
        database.close();
    }

    StoredChange stored(long number) throws Refusal {
        return database.read(() -> journal.change(number));
    }

    /** Only writes; the snapshot does not follow. */
    void append(Revision revision, StoredChange change, List<InputFile> files, Progress progress) throws Refusal {
        NavigableMap<Long, Revision> longer = new TreeMap<>(revisions);
        longer.put(revision.number(), revision);
        write(longer, () -> journal.append(revision, change, files, progress));
    }

    /** Reads the history, and shows that the case is as it was written. */
    void check() throws Refusal {
        database.read(() -> {
                    List<Revision> history = journal.load();
                    Integrity.check(journal, history, !database.isOld());
                    return history;
                })
                .forEach(revision -> revisions.put(revision.number(), revision));
        if (database.isOld()) {
            // With no seal, only decoding shows that the names of sheets and columns are right.
            for (long number : revisions.keySet()) {
                change(number);
            }
        }
    }

    String seal() {
        return journal.seal(revisions.values());
    }

    void replayAll() throws Refusal {
        snapshot = replay(revisions.values());
    }

    void allowWriting() throws Refusal {
        try {
            database.connect(true);
            writable = true;
        } catch (SQLException e) {
            // As on a full disk. What it holds has been read, and can still be copied elsewhere.
            database.read(() -> {
                database.connect(false);
                return true;
            });
        }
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
        append(revision, RowEncoder.encode(change), files, progress);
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
        write(marked, () -> {
            for (long number : numbers) {
                journal.setUndone(number, undone);
            }
        });

        snapshot = changed;
    }

    private Revision find(long number) throws Refusal {
        Revision revision = revisions.get(number);
        if (revision == null) {
            throw new Refusal(Message.of("case.noRevision").with("number", number));
        }
        return revision;
    }

    /** {@code history} is what the case will have once it is written. */
    private void write(NavigableMap<Long, Revision> history, Writing writing) throws Refusal {
        if (!takesChanges()) {
            throw Failure.refuse(path, writeFailed ? "case.notSaved" : "case.readOnly");
        }
        try {
            writing.run();
            journal.commit(history.values());
            revisions.putAll(history);
        } catch (SQLException e) {
            // The file may have it after all, and a later seal would then be of another history.
            writeFailed = true;
            throw Failure.toWrite(path, e, "case.notSaved");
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
        if (change == null) {
            change = decode(stored(find(number).number()));
            changes.put(number, change);
        }
        return change;
    }

    /** What is sealed was written on purpose, so a name or a value that is unknown here is a later release's. */
    private Change decode(StoredChange stored) throws Refusal {
        try {
            return RowDecoder.decode(stored);
        } catch (RowDecoder.UnknownName | BadValue e) {
            throw Failure.refuse(path, database.isOld() ? "case.damaged" : "case.newer");
        } catch (RuntimeException e) {
            if (database.isOld()) {
                throw Failure.refuse(path, "case.damaged");
            }
            throw e;
        }
    }
}

package cotejo.store;

import static java.util.stream.Collectors.toSet;

import cotejo.disk.Draft;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Layer;
import cotejo.rules.sheet.Memory;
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
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An open case. Its inputs are its revisions applied in order, less those undone, so nothing is ever overwritten.
 * Use it from one thread at a time; its snapshots may be read from any. Never interrupt one that does: H2 would close the file.
 */
public final class CaseFile implements AutoCloseable {
    public static final String EXTENSION = ".cotejo";

    private final Path path;
    private final Database database;
    private final Revisions stored;
    private final Manner manner;
    private final NavigableMap<Long, Revision> revisions = new TreeMap<>();
    private final Map<Long, Change> edits = new HashMap<>();
    private final Map<Long, Layer> layers = new HashMap<>();
    private Snapshot snapshot = Snapshot.EMPTY;

    /** Held so that what has just been written, and is about to be shown, is not read back. */
    @SuppressWarnings("unused")
    private @Nullable Layer written;

    private boolean writable;
    private boolean writeFailed;

    /** Reads, from an import's original files, rows that the release which stored it did not know. The case file is not changed. */
    public interface Supplement {
        Supplement NONE = (stored, files, file) -> List.of();

        List<Row> of(Change stored, List<FileRecord> files, CaseFile file) throws Refusal;
    }

    private interface Writing {
        /** Returns the outline of the revision that it appended, if any. */
        @Nullable
        Outline run(Journal journal) throws SQLException;
    }

    CaseFile(Path path, Database database, Manner manner) {
        this.manner = manner;
        this.path = path;
        this.database = database;
        this.stored = revisionsOf(database);
    }

    private static Revisions revisionsOf(Database database) {
        return database.isOld() ? new TextJournal(database) : new Journal(database);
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
        Opening.build(path, file -> file.append(file.next(Revision.Kind.IMPORT, files, now), change, files, progress));
    }

    public static CaseFile open(Path path) throws Refusal {
        return open(path, Supplement.NONE);
    }

    /** Reads and checks all of it, so its snapshots outlive it. A case that cannot be written where it is still opens, and refuses changes. */
    public static CaseFile open(Path path, Supplement supplement) throws Refusal {
        return Opening.toWrite(path, new Manner(supplement, null));
    }

    /**
     * Reads only its history. Its snapshots read and check rows as they are asked for, until it is closed, and throw
     * {@link Unreadable} where they cannot.
     */
    public static CaseFile openInPart(Path path, Supplement supplement, Memory memory) throws Refusal {
        return Opening.toWrite(path, new Manner(supplement, memory));
    }

    /** As {@link #openInPart}, but it never writes. An older case has no index, and is read whole. */
    public static CaseFile openInPartReadOnly(Path path, Supplement supplement, Memory memory) throws Refusal {
        return Opening.toRead(path, new Manner(supplement, memory));
    }

    public static CaseFile openReadOnly(Path path) throws Refusal {
        return openReadOnly(path, Supplement.NONE);
    }

    /** Never writes, not even to migrate an older case. */
    public static CaseFile openReadOnly(Path path, Supplement supplement) throws Refusal {
        return Opening.toRead(path, new Manner(supplement, null));
    }

    /** A case's revisions, without the cost of opening it. */
    public static List<Revision> historyOf(Path path) throws Refusal {
        try (Database database = Database.open(path, Opening.lockForReading(path))) {
            return revisionsOf(database).load();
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
            synchronized (database) {
                try {
                    database.copyTo(draft.path());
                } finally {
                    // The copy may be the user's way off a failing disk, so it stands whatever becomes of this.
                    writeFailed |= database.reconnect(takesChanges()) != takesChanges();
                }
            }
            if (Files.exists(target)) {
                requireNotInUse(target);
            }
            draft.replace();
        } catch (Draft.Held e) {
            throw Failure.refuse(target, "file.locked");
        } catch (IOException e) {
            throw Failure.refuse(target, "file.unwritable");
        }
    }

    public Path path() {
        return path;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** Lets go of the rows that have been read, for a caller that moves on to another period. */
    public void forgetRows() {
        snapshot = snapshot.unread();
        written = null;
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
        return stored.original(file);
    }

    @Override
    public void close() {
        database.close();
    }

    /** Only writes; the snapshot does not follow. */
    void append(Revision revision, Change change, List<InputFile> files, Progress progress) throws Refusal {
        append(revision, Layer.of(change), files, progress);
    }

    /** Reads the history, and shows that it is as it was written. */
    void load() throws Refusal {
        List<Revision> history = stored.load();
        history.forEach(revision -> revisions.put(revision.number(), revision));
        if (stored instanceof Journal journal && manner.memory() != null) {
            journal.checkEnd(history);
        } else {
            stored.check(history);
        }
        snapshot = replay(history);
    }

    void allowWriting() {
        // It fails on a full disk. The case can then still be read, and copied elsewhere.
        writable = database.reconnect(true);
    }

    /** For a case that has just been made. */
    void goOnWriting() {
        writable = true;
    }

    private Revision next(Revision.Kind kind, List<InputFile> files, LocalDateTime now) {
        return new Revision(
                revisions.isEmpty() ? 1 : revisions.lastKey() + 1,
                kind,
                now.truncatedTo(ChronoUnit.SECONDS),
                false,
                files.stream().map(InputFile::asRecord).toList());
    }

    private void append(Revision revision, Layer layer, List<InputFile> files, Progress progress) throws Refusal {
        NavigableMap<Long, Revision> longer = new TreeMap<>(revisions);
        longer.put(revision.number(), revision);
        write(longer, journal -> journal.append(revision, layer, files, progress));
    }

    private Revision record(
            Revision.Kind kind, Change change, List<InputFile> files, LocalDateTime now, Progress progress)
            throws Refusal {
        Revision revision = next(kind, files, now);
        Layer layer = Layer.of(change);
        append(revision, layer, files, progress);
        if (stored instanceof Journal journal && manner.memory() != null) {
            written = layer;
            journal.layer(revision.number()).share(layer);
            layer = journal.layer(revision.number());
        }
        layers.put(revision.number(), layer);
        snapshot = snapshot.withLayers(List.of(layer));
        return revision;
    }

    private void mark(List<Long> numbers, boolean undone) throws Refusal {
        NavigableMap<Long, Revision> marked = new TreeMap<>(revisions);
        for (long number : numbers) {
            marked.put(number, find(number).withUndone(undone));
        }
        Snapshot changed = replay(marked.values());
        write(marked, journal -> {
            for (long number : numbers) {
                journal.setUndone(number, undone);
            }
            return null;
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
        if (!takesChanges() || !(stored instanceof Journal journal)) {
            throw Failure.refuse(path, writeFailed ? "case.notSaved" : "case.readOnly");
        }
        // No snapshot may read, on another thread, in the middle of the transaction.
        synchronized (database) {
            try {
                Outline appended = writing.run(journal);
                journal.commit(history.values(), appended);
                if (appended != null) {
                    journal.added(history.lastKey(), appended);
                }
                revisions.putAll(history);
            } catch (SQLException e) {
                // The file may have it after all, and a later seal would then be of another history.
                writeFailed = true;
                database.rollBack();
                database.reconnect(false);
                throw Failure.toWrite(path, e, "case.notSaved");
            } finally {
                database.rollBack();
            }
        }
    }

    private Snapshot replay(Collection<Revision> history) throws Refusal {
        List<Layer> applied = new ArrayList<>();
        for (Revision revision : history) {
            if (!revision.undone()) {
                Layer layer = layers.get(revision.number());
                layer = layer != null ? layer : layerOf(revision);
                layers.put(revision.number(), layer);
                applied.add(layer);
            }
        }
        return Snapshot.of(applied, Objects.requireNonNullElse(manner.memory(), Memory.NONE));
    }

    private Layer layerOf(Revision revision) throws Refusal {
        if (stored instanceof Journal journal && manner.memory() != null) {
            return Supplemented.of(
                    journal.layer(revision.number()),
                    generation -> manner.supplement().of(generation, revision.files(), this));
        }
        Change change = change(revision.number());
        List<Row> more = manner.supplement().of(change, revision.files(), this);
        return Layer.of(
                more.isEmpty()
                        ? change
                        : new Change(
                                change.replacedProgrammes(),
                                change.removed(),
                                Stream.concat(change.put().stream(), more.stream())
                                        .toList()));
    }

    /** Its rows may come in another order than they were given in. */
    public Change change(long number) throws Refusal {
        Change change = edits.get(number);
        if (change == null) {
            change = stored.change(find(number).number());
            // The history describes every edit each time that it is shown.
            if (find(number).kind() == Revision.Kind.EDIT) {
                edits.put(number, change);
            }
        }
        return change;
    }
}

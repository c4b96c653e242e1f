package cotejo.store;

import cotejo.disk.Draft;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Optional;

/** The ways from a path to a {@link CaseFile}: lock, check, migrate if need be, and let go of the file if any of that fails. */
final class Opening {
    /** Something done to a case before its user gets it. */
    interface Step {
        void run(CaseFile file) throws Refusal;
    }

    private Opening() {}

    static CaseFile toRead(Path path, Manner manner) throws Refusal {
        return prepared(path, Database.open(path, lockForReading(path)), manner, file -> {});
    }

    static CaseFile toWrite(Path path, Manner manner) throws Refusal {
        CaseLock lock = lockForWriting(path).orElse(null);
        if (lock == null) {
            return toRead(path, manner);
        }
        Database database = Database.open(path, lock);
        if (database.isOld()) {
            return upgraded(path, database) ? toWrite(path, manner) : toRead(path, manner);
        }
        return prepared(path, database, manner, CaseFile::allowWriting);
    }

    /** Builds a case beside its place and then moves it in, so that a half-made one never exists. */
    static void build(Path path, Step filling) throws Refusal {
        try (Draft draft = Draft.of(path)) {
            fill(path, draft.path(), filling);
            draft.publish();
        } catch (FileAlreadyExistsException e) {
            throw Failure.refuse(path, "case.exists");
        } catch (IOException e) {
            throw Failure.toWrite(path, e, "file.unwritable");
        }
    }

    static CaseLock lockForReading(Path path) throws Refusal {
        try {
            return CaseLock.forReading(path);
        } catch (IOException e) {
            throw Failure.toLock(path, e);
        }
    }

    /** Nothing if the system does not let the file be written. */
    static Optional<CaseLock> lockForWriting(Path path) throws Refusal {
        try {
            return Optional.of(CaseLock.forWriting(path));
        } catch (FileSystemException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw Failure.toLock(path, e);
        }
    }

    /** Makes a case of an empty file, which is to become {@code path}. */
    static void fill(Path path, Path empty, Step filling) throws IOException, Refusal {
        try (CaseFile file = prepared(
                path, Database.create(path, CaseLock.forWriting(empty)), Manner.FILLING, CaseFile::goOnWriting)) {
            try {
                filling.run(file);
            } catch (Refusal e) {
                // A failed write advises opening the case again, and there is no case.
                if (file.takesChanges() || e.problems().get(0).code().equals("text.outOfMemory")) {
                    throw e;
                }
                throw new IOException(e);
            }
        }
    }

    /** False if it cannot be migrated where it is. */
    private static boolean upgraded(Path path, Database old) throws Refusal {
        try {
            Migration.upgrade(path, old, Progress.SILENT);
            return true;
        } catch (IOException e) {
            return false;
        } catch (OutOfMemoryError e) {
            throw Failure.refuse(path, "case.outOfMemory");
        }
    }

    private static CaseFile prepared(Path path, Database database, Manner manner, Step step) throws Refusal {
        try {
            return checked(new CaseFile(path, database, manner), step);
        } catch (OutOfMemoryError e) {
            database.close();
            throw Failure.refuse(path, "case.outOfMemory");
        } catch (Refusal | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** Apart, so that nothing holds a half-read case by the time a lack of memory is reported. */
    private static CaseFile checked(CaseFile file, Step step) throws Refusal {
        file.load();
        step.run(file);
        return file;
    }
}

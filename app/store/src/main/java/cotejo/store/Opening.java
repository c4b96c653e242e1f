package cotejo.store;

import cotejo.disk.Draft;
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

    static CaseFile toRead(Path path, CaseFile.Supplement supplement) throws Refusal {
        return prepared(path, Database.open(path, lockForReading(path)), supplement, CaseFile::replayAll);
    }

    static CaseFile toWrite(Path path, CaseFile.Supplement supplement) throws Refusal {
        CaseLock lock = lockForWriting(path).orElse(null);
        if (lock == null) {
            return toRead(path, supplement);
        }
        Database database = Database.open(path, lock);
        if (database.isOld()) {
            return upgraded(path, database) ? toWrite(path, supplement) : toRead(path, supplement);
        }
        return prepared(path, database, supplement, file -> {
            file.replayAll();
            file.allowWriting();
        });
    }

    /** Builds a case beside its place and then moves it in, so that a half-made one never exists. */
    static void build(Path path, Step filling) throws Refusal {
        try (Draft draft = Draft.of(path)) {
            Migration.migrate(draft.path(), Seal.OF_NOTHING, Migration.SCRIPTS);
            try (CaseFile file = prepared(
                    path,
                    Database.open(path, CaseLock.forWriting(draft.path())),
                    CaseFile.Supplement.NONE,
                    CaseFile::allowWriting)) {
                fill(file, filling);
            }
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

    private static void fill(CaseFile file, Step filling) throws Refusal {
        try {
            filling.run(file);
        } catch (Refusal e) {
            // A failed write advises opening the case again, and there is no case.
            throw file.takesChanges() || e.problems().get(0).code().equals("text.outOfMemory")
                    ? e
                    : Failure.refuse(file.path(), "file.unwritable");
        }
    }

    /** False if it cannot be migrated where it is. */
    private static boolean upgraded(Path path, Database old) throws Refusal {
        try (CaseFile checked = prepared(path, old, CaseFile.Supplement.NONE, file -> {})) {
            Migration.upgrade(path, old, checked.seal(), Migration.SCRIPTS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static CaseFile prepared(Path path, Database database, CaseFile.Supplement supplement, Step step)
            throws Refusal {
        try {
            return checked(new CaseFile(path, database, supplement), step);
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
        file.check();
        step.run(file);
        return file;
    }
}

package cotejo.disk;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Outlasts a virus scanner or an indexer, which on Windows holds a new file for a moment. */
final class Retry {
    private static final long FIRST_PAUSE_MILLIS = 10;
    private static final long LAST_PAUSE_MILLIS = 640;

    interface Attempt {
        void run() throws IOException;
    }

    private Retry() {}

    static void briefly(Attempt attempt) throws IOException {
        for (long pause = FIRST_PAUSE_MILLIS; pause <= LAST_PAUSE_MILLIS; pause *= 2) {
            try {
                attempt.run();
                return;
            } catch (NoSuchFileException | FileAlreadyExistsException lasting) {
                throw lasting;
            } catch (FileSystemException e) {
                sleep(pause);
            }
        }
        attempt.run();
    }

    private static void sleep(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}

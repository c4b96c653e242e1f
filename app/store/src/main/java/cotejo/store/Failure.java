package cotejo.store;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/** Names what went wrong with a case. Whoever is told of damage goes back to a backup, so every other cause comes first. */
final class Failure {
    /** A chain of causes can be a loop. */
    private static final int MOST_CAUSES = 20;

    private Failure() {}

    static Refusal refuse(Path file, String key) {
        return new Refusal(
                Message.of("text.located").with("place", file.toString()).with("cause", Message.of(key)));
    }

    static Refusal toLock(Path file, IOException failure) {
        return refuse(
                file,
                failure instanceof CaseLock.InUse
                        ? "case.inUse"
                        : failure instanceof NoSuchFileException ? "file.absent" : "file.unreadable");
    }

    /** {@code readFailed}: the system itself failed to give some of the file's bytes. */
    static Refusal toRead(Path file, Throwable failure, boolean readFailed) {
        if (isOutOfMemory(failure)) {
            return refuse(file, "case.outOfMemory");
        } else if (readFailed || causes(failure).anyMatch(Failure::isOfTemporaryFile)) {
            return refuse(file, "case.readFailed");
        }
        return refuse(
                file,
                causes(failure)
                        .filter(cause -> hasCode(cause, DataUtils.ERROR_UNSUPPORTED_FORMAT))
                        // H2 has one code for both, and tells them apart only in words.
                        .map(cause ->
                                String.valueOf(cause.getMessage()).contains("smaller") ? "case.older" : "case.newer")
                        .findFirst()
                        .orElse("case.damaged"));
    }

    static Refusal toWrite(Path file, Throwable failure, String key) {
        return isOutOfMemory(failure) ? new Refusal(Message.of("text.outOfMemory")) : refuse(file, key);
    }

    private static boolean isOutOfMemory(Throwable failure) {
        return causes(failure).anyMatch(OutOfMemoryError.class::isInstance);
    }

    /** H2 spills a large result to the system's temporary folder. */
    private static boolean isOfTemporaryFile(Throwable cause) {
        return cause instanceof FileSystemException || hasCode(cause, DataUtils.ERROR_WRITING_FAILED);
    }

    private static boolean hasCode(Throwable cause, int code) {
        return cause instanceof MVStoreException store && store.getErrorCode() == code;
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
    }
}

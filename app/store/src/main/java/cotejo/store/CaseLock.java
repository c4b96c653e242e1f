package cotejo.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * This process's one handle on a case file, whatever the spelling of its path. There must be no other: on Linux and
 * macOS, closing any handle on a file drops the process's lock on it, and on Windows no other may read what is locked.
 */
final class CaseLock implements AutoCloseable {
    private static final Map<Object, CaseLock> HELD = new HashMap<>();

    private final Object identity;
    private final FileChannel channel;
    private final boolean exclusive;
    private final String name = UUID.randomUUID().toString();
    private int users = 1;
    private volatile boolean readFailed;

    /** Another window or process has the file. */
    static final class InUse extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private CaseLock(Object identity, FileChannel channel, boolean exclusive) {
        this.identity = identity;
        this.channel = channel;
        this.exclusive = exclusive;
    }

    /** Shared with other readers, and with whatever this process is doing with the file. */
    static CaseLock forReading(Path file) throws IOException {
        synchronized (HELD) {
            CaseLock held = HELD.get(identityOf(file));
            if (held == null) {
                return take(file, false);
            }
            held.users++;
            return held;
        }
    }

    static CaseLock forWriting(Path file) throws IOException {
        synchronized (HELD) {
            if (HELD.containsKey(identityOf(file))) {
                throw new InUse();
            }
            return take(file, true);
        }
    }

    static Optional<CaseLock> named(String name) {
        synchronized (HELD) {
            return HELD.values().stream().filter(lock -> lock.name.equals(name)).findFirst();
        }
    }

    String name() {
        return name;
    }

    boolean isExclusive() {
        return exclusive;
    }

    boolean holds(Path file) {
        try {
            return identityOf(file).equals(identity);
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether the system has ever failed a read, which H2 reports as corruption or passes over. */
    boolean hasFailedToRead() {
        return readFailed;
    }

    /** Closing it leaves the file open and locked. */
    FileChannel lend() {
        return new LentChannel(channel, () -> readFailed = true);
    }

    @Override
    public void close() {
        synchronized (HELD) {
            if (--users == 0) {
                HELD.remove(identity);
                try {
                    channel.close();
                } catch (IOException e) {
                    // Every revision was forced to the disk when it was made, so nothing is lost.
                }
            }
        }
    }

    private static CaseLock take(Path file, boolean exclusive) throws IOException {
        Object identity = identityOf(file);
        CaseLock lock = new CaseLock(
                identity,
                exclusive
                        ? FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)
                        : FileChannel.open(file, StandardOpenOption.READ),
                exclusive);
        try {
            // If the file was replaced meanwhile, this would be a lock on one that no longer has a name.
            if (lock.channel.tryLock(0, Long.MAX_VALUE, !exclusive) == null || !lock.holds(file)) {
                throw new InUse();
            }
        } catch (OverlappingFileLockException e) {
            lock.close();
            throw new InUse();
        } catch (IOException e) {
            lock.close();
            throw e;
        }
        HELD.put(identity, lock);
        return lock;
    }

    private static Object identityOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new FileSystemException(file.toString());
        }
        // Windows gives no key.
        return attributes.fileKey() != null ? attributes.fileKey() : file.toRealPath();
    }
}

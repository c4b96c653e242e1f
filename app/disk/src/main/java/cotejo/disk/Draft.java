package cotejo.disk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** A file that is written beside its target, and takes the target's name only once it is whole and on the disk. */
public final class Draft implements AutoCloseable {
    private final Path target;
    private final Path path;

    private Draft(Path target) throws IOException {
        this.target = target;
        this.path = Files.createFile(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
        // Ctrl+C runs no finally block.
        path.toFile().deleteOnExit();
    }

    /** An empty draft. A link is followed, so that the file it names is replaced and it stays a link. */
    public static Draft of(Path target) throws IOException {
        if (!Files.exists(target)) {
            return new Draft(target.toAbsolutePath());
        } else if (!Files.isRegularFile(target) || !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        return new Draft(target.toRealPath());
    }

    public Path path() {
        return path;
    }

    /** Takes the target's place. Throws {@link Held} if the draft is whole and only the renaming failed. */
    public void replace() throws IOException {
        force();
        if (Files.exists(target)) {
            keepPermissions();
            forceFolder();
        }
        try {
            Retry.briefly(() -> Files.move(path, target, StandardCopyOption.ATOMIC_MOVE));
        } catch (FileSystemException e) {
            throw new Held(e);
        }
        forceFolder();
    }

    /** Takes the target's name, or throws {@link FileAlreadyExistsException} if another file has got it meanwhile. */
    public void publish() throws IOException {
        force();
        try {
            // A move looks and then renames, so two at once could both succeed. A link cannot.
            Files.createLink(target, path);
            close();
        } catch (FileSystemException | UnsupportedOperationException e) {
            Retry.briefly(() -> Files.move(path, target));
        }
        forceFolder();
    }

    /** Deletes the draft, unless it has become the target. */
    @Override
    public void close() {
        try {
            Retry.briefly(() -> Files.deleteIfExists(path));
        } catch (IOException e) {
            // It is tried again on exit.
        }
    }

    /** Windows refuses to replace a file that another program has open. */
    public static final class Held extends IOException {
        private static final long serialVersionUID = 1L;

        private Held(IOException cause) {
            super(cause);
        }
    }

    private void force() throws IOException {
        Retry.briefly(() -> {
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
                file.force(true);
            }
        });
    }

    private void forceFolder() {
        try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows and some shares cannot force a folder.
        }
    }

    private void keepPermissions() {
        try {
            Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException e) {
            // Such a file system gives a file its folder's permissions.
        }
    }
}

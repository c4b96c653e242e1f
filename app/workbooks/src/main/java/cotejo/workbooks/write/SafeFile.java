package cotejo.workbooks.write;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.FileLimits;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.apache.commons.io.FileUtils;

/** Writes beside the target and then renames, so that a failure never leaves half a file in its place. */
public final class SafeFile {
    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException, Refusal;
    }

    private SafeFile() {}

    public static void write(Path target, Content content) throws Refusal {
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        // Ctrl+C runs no finally block.
        draft.toFile().deleteOnExit();
        try {
            if (Files.exists(target) && (Files.isDirectory(target) || !Files.isWritable(target))) {
                throw new AccessDeniedException(target.toString());
            }
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                content.writeTo(out);
            }
            replace(draft, target);
        } catch (IOException | UncheckedIOException e) {
            throw FileLimits.refuse(target.toString(), Message.of("file.unwritable"));
        } finally {
            FileUtils.deleteQuietly(draft.toFile());
        }
    }

    /** Makes a folder to write in, with its parents, unless it is there. */
    public static void makeFolder(Path folder) throws Refusal {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileLimits.refuse(folder.toString(), Message.of("file.unwritable"));
        }
    }

    private static void replace(Path draft, Path target) throws Refusal {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows refuses to replace a file that another program has open.
            throw FileLimits.refuse(target.toString(), Message.of("file.locked"));
        }
    }
}

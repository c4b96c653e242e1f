package cotejo.workbooks.write;

import cotejo.disk.Draft;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.FileLimits;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes beside the target and then renames, so that a failure never leaves half a file in its place. */
public final class SafeFile {
    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException, Refusal;
    }

    private SafeFile() {}

    public static void write(Path target, Content content) throws Refusal {
        try (Draft draft = Draft.of(target)) {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft.path()))) {
                content.writeTo(out);
            }
            draft.replace();
        } catch (Draft.Held e) {
            throw FileLimits.refuse(target.toString(), Message.of("file.locked"));
        } catch (IOException | UncheckedIOException e) {
            throw FileLimits.refuse(target.toString(), Message.of("file.unwritable"));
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
}

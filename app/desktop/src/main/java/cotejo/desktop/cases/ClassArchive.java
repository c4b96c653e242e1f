package cotejo.desktop.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * The archive of classes from which a packaged Cotejo starts sooner. Java 17 ignores one that was made for another path, so
 * it is made where the program stands: by the installer, or in the background after a moved copy first starts.
 */
public final class ClassArchive {
    private static final long PAUSE_MILLIS = 20_000;

    private final Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    private final Path list = jar.resolveSibling("classes.lst");
    private final Path archive = jar.resolveSibling("classes.jsa");
    private final Path stamp = jar.resolveSibling("classes.stamp");

    private ClassArchive() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new ClassArchive().refresh();
    }

    /** Does nothing in a checkout, which has no list of classes, or in a folder that the user cannot write to. */
    public static void refreshLater() {
        Thread thread = new Thread(
                () -> {
                    try {
                        Thread.sleep(PAUSE_MILLIS);
                        new ClassArchive().refresh();
                    } catch (IOException | InterruptedException | InvalidPathException e) {
                        // The next start is as slow as this one, and no worse.
                    }
                },
                "cotejo-archive");
        thread.setDaemon(true);
        thread.start();
    }

    private void refresh() throws IOException, InterruptedException {
        if (!Files.exists(list) || !Files.isWritable(list)) {
            return;
        }
        String place = jar + " " + Files.getLastModifiedTime(jar);
        if (Files.exists(archive)
                && Files.exists(stamp)
                && Files.readString(stamp).equals(place)) {
            return;
        }
        // Under another name first, since Java crashes if an archive changes while it is in use.
        Path draft = jar.resolveSibling("classes.new");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        jar.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        if (status != 0 || !draft.toFile().setWritable(true)) {
            throw new IOException("Java could not write " + draft);
        }
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
        Files.writeString(stamp, place);
    }
}

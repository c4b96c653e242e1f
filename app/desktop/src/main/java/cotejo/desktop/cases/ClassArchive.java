package cotejo.desktop.cases;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The archive of classes from which Cotejo starts sooner. Java 17 ignores one that was made for other jars or another path,
 * so it is made where the program stands: by the installer, or in the background after a new build or a moved copy first
 * runs. A package brings its list of classes; a checkout's launcher names a class to learn it from.
 */
public final class ClassArchive {
    private static final String REHEARSAL = "cotejo.rehearsal";
    private static final String FAILED = "failed ";
    private static final long PAUSE_MILLIS = 20_000;

    private final Path jar;
    private final String rehearsal;
    private final Path list;
    private final Path archive;
    private final Path stamp;

    /** {@code rehearsal} is empty if the list is given. */
    ClassArchive(Path jar, String rehearsal) {
        this.jar = jar;
        this.rehearsal = rehearsal;
        this.list = jar.resolveSibling(rehearsal.isEmpty() ? "classes.lst" : "rehearsed.lst");
        this.archive = jar.resolveSibling("classes.jsa");
        this.stamp = jar.resolveSibling("classes.stamp");
    }

    /** Returns once the archive is made, by this process or another. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        ofThisProgram().refresh();
    }

    /** For the window, whose first moments should have the cores to themselves. */
    public static void refreshLater() {
        Thread thread = new Thread(
                () -> {
                    try {
                        Thread.sleep(PAUSE_MILLIS);
                        refreshApart();
                    } catch (InterruptedException e) {
                        // The program is ending, and refreshes it then.
                    }
                },
                "cotejo-archive");
        thread.setDaemon(true);
        thread.start();
    }

    /** In a process that may outlive this one, and that nobody waits for. It says nothing, whatever happens. */
    public static void refreshApart() {
        try {
            ClassArchive own = ofThisProgram();
            if (own.isDue() && !own.isBeingMade()) {
                own.java(
                        "-D" + REHEARSAL + "=" + own.rehearsal,
                        "-cp",
                        own.jar.toString(),
                        ClassArchive.class.getName());
            }
        } catch (IOException | InvalidPathException e) {
            // The next start is as slow as this one, and no worse.
        }
    }

    private static ClassArchive ofThisProgram() throws IOException {
        return new ClassArchive(
                Path.of(System.getProperty("java.class.path")).toRealPath(), System.getProperty(REHEARSAL, ""));
    }

    /** Never without a way to list the classes, or in a folder that the user cannot write to. */
    boolean isDue() throws IOException {
        if (!Files.isRegularFile(jar) || !Files.isWritable(rehearsal.isEmpty() ? list : jar)) {
            return false;
        }
        String last = Files.exists(stamp) ? Files.readString(stamp) : "";
        return !last.equals(FAILED + build()) && !(last.equals(build()) && Files.exists(archive));
    }

    void refresh() throws IOException, InterruptedException {
        if (!isDue()) {
            return;
        }
        try (FileChannel turn = lockFile()) {
            turn.lock();
            if (isDue()) {
                String build = build();
                if (!make()) {
                    // Or it would be tried again behind every command.
                    Files.writeString(stamp, FAILED + build);
                    throw new IOException("Java could not write " + archive);
                }
                Files.writeString(stamp, build);
            }
        }
    }

    private boolean make() throws IOException, InterruptedException {
        // Under another name first, since Java crashes if an archive changes while it is in use.
        Path draft = jar.resolveSibling("classes.new");
        boolean listed = rehearsal.isEmpty()
                || java("-XX:DumpLoadedClassList=" + list, "-cp", jar.toString(), rehearsal)
                                .waitFor()
                        == 0;
        if (listed
                && java(
                                        "-Xshare:dump",
                                        "-XX:SharedClassListFile=" + list,
                                        "-XX:SharedArchiveFile=" + draft,
                                        "-cp",
                                        jar.toString())
                                .waitFor()
                        == 0
                && draft.toFile().setWritable(true)) {
            Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            return true;
        }
        Files.deleteIfExists(draft);
        return false;
    }

    private boolean isBeingMade() throws IOException {
        try (FileChannel turn = lockFile();
                FileLock free = turn.tryLock()) {
            return free == null;
        }
    }

    private FileChannel lockFile() throws IOException {
        return FileChannel.open(
                jar.resolveSibling("classes.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** All that an archive is tied to. */
    private String build() {
        long newest = jar.toFile().lastModified();
        File[] libraries = jar.resolveSibling("lib").toFile().listFiles();
        for (File library : libraries == null ? new File[0] : libraries) {
            newest = Math.max(newest, library.lastModified());
        }
        return String.join(
                " ",
                jar.toString(),
                Long.toString(newest),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
    }

    private Process java(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                // As in the launchers: the size of the heap decides that of a pointer, to which an archive is tied.
                "-XX:MaxRAMPercentage=60"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(jar.resolveSibling(".").toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        return process;
    }
}

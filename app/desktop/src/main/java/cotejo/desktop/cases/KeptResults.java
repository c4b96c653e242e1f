package cotejo.desktop.cases;

import cotejo.rules.sheet.Memory;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Lazy;
import cotejo.rules.text.Sha256;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Results that take years of a case to compute, kept in the user's folder. Losing one costs only time, so no failure is reported. */
final class KeptResults implements Memory {
    private static final Duration KEPT_FOR = Duration.ofDays(180);
    private static final Lazy<String> PROGRAM = new Lazy<>(KeptResults::program);

    private final Path folder;
    private final Path caseFile;
    private boolean swept;

    KeptResults(Path home, Path caseFile) {
        this.folder = home.resolve("cache");
        this.caseFile = caseFile.toAbsolutePath().normalize();
    }

    @Override
    public Optional<String> recall(String name) {
        try {
            String[] parts = Files.readString(fileOf(name)).split("\n", 2);
            return parts.length == 2 && parts[0].equals(sealOf(parts[1])) ? Optional.of(parts[1]) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** A file that is cut short, or that two programs write at once, fails its seal. */
    @Override
    public synchronized void keep(String name, String text) {
        try {
            Files.createDirectories(folder);
            Files.writeString(fileOf(name), sealOf(text) + "\n" + text);
            if (!swept) {
                swept = true;
                sweep();
            }
        } catch (IOException | UncheckedIOException e) {
            // It is computed again next time.
        }
    }

    private void sweep() throws IOException {
        FileTime oldest = FileTime.from(Instant.now().minus(KEPT_FOR));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                if (Files.getLastModifiedTime(file).compareTo(oldest) < 0) {
                    Files.delete(file);
                }
            }
        }
    }

    private Path fileOf(String name) {
        return folder.resolve(Sha256.of((caseFile + name).getBytes(StandardCharsets.UTF_8)));
    }

    private static String sealOf(String text) {
        return Sha256.of((PROGRAM.get() + text).getBytes(StandardCharsets.UTF_8));
    }

    /** A checkout keeps its version through many builds, so its jars count too. Loose classes are trusted for one run. */
    private static String program() {
        StringBuilder program = new StringBuilder(Version.current());
        try {
            File core = new File(Snapshot.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            File[] jars =
                    core.isFile() ? core.getParentFile().listFiles((folder, name) -> name.startsWith("cotejo")) : null;
            if (jars == null) {
                return UUID.randomUUID().toString();
            }
            Arrays.sort(jars);
            for (File jar : jars) {
                program.append(' ').append(jar.length()).append(' ').append(jar.lastModified());
            }
            return program.toString();
        } catch (java.net.URISyntaxException | IllegalArgumentException e) {
            return UUID.randomUUID().toString();
        }
    }
}

package cotejo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DraftTest {
    @TempDir
    Path folder;

    private static void replace(Path target, String text) throws IOException {
        try (Draft draft = Draft.of(target)) {
            Files.writeString(draft.path(), text);
            draft.replace();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileAndItsFolderAreForcedBeforeItIsRenamed() throws IOException {
        Path target = Files.writeString(folder.resolve("a.csv"), "old");
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileForce").withoutThreshold();
            recording.start();
            replace(target, "new");
            recording.dump(events);
        }

        assertThat(RecordingFile.readAllEvents(events).stream()
                        .sorted(Comparator.comparing(RecordedEvent::getStartTime))
                        .map(event -> event.getString("path"))
                        .map(path -> path.endsWith(".tmp") ? "draft" : path))
                .containsExactly(
                        "draft",
                        folder.toRealPath().toString(),
                        folder.toRealPath().toString());
        assertThat(target).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);

        replace(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aNewFileNeverTakesThePlaceOfOneThatAppearedMeanwhile() throws IOException {
        Path target = folder.resolve("a.csv");
        try (Draft draft = Draft.of(target)) {
            Files.writeString(target, "theirs");
            assertThatThrownBy(draft::publish).isInstanceOf(FileAlreadyExistsException.class);
        }
        assertThat(target).hasContent("theirs");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }

    @Test
    void aBriefHoldIsOutlastedAndALastingOneIsReported() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        Retry.briefly(() -> {
            if (attempts.incrementAndGet() < 4) {
                throw new AccessDeniedException("held");
            }
        });
        assertThat(attempts).hasValue(4);

        Path target = folder.resolve("a.csv");
        try (Draft draft = Draft.of(target)) {
            Files.createDirectories(target.resolve("in the way"));
            assertThatThrownBy(draft::replace).isInstanceOf(Draft.Held.class);
        }
        assertThat(folder.toFile().list()).containsExactly("a.csv");
    }
}

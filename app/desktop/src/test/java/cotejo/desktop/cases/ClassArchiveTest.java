package cotejo.desktop.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path folder;

    private Path jar;

    @BeforeEach
    void build() throws IOException {
        jar = folder.resolve("cotejo.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
    }

    @Test
    void noneIsMadeWithoutAListOrARehearsal() throws IOException {
        assertThat(new ClassArchive(jar, "").isDue()).isFalse();
    }

    @Test
    void itIsMadeOnceAndAgainWhenALibraryChanges() throws IOException, InterruptedException {
        Path library =
                Files.copy(jar, Files.createDirectory(folder.resolve("lib")).resolve("any.jar"));
        Files.writeString(folder.resolve("classes.lst"), "java/lang/Object\n");
        ClassArchive archive = new ClassArchive(jar, "");
        archive.refresh();

        assertThat(folder.resolve("classes.jsa")).isNotEmptyFile();
        assertThat(archive.isDue()).isFalse();

        Files.setLastModifiedTime(
                library, FileTime.fromMillis(Files.getLastModifiedTime(library).toMillis() + 5_000));

        assertThat(archive.isDue()).isTrue();
    }

    @Test
    void aFailureIsNotRepeatedForTheSameBuild() throws IOException {
        ClassArchive archive = new ClassArchive(jar, "no.such.Rehearsal");

        assertThatIOException().isThrownBy(archive::refresh);
        assertThat(folder.resolve("classes.jsa")).doesNotExist();
        assertThat(archive.isDue()).isFalse();
    }
}

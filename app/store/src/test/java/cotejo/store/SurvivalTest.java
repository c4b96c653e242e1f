package cotejo.store;

import static cotejo.store.Inputs.NOW;
import static cotejo.store.Inputs.cause;
import static cotejo.store.Inputs.contents;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Demand;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Snapshot;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SurvivalTest {
    @TempDir
    Path folder;

    private Path path;
    private Process process;

    @BeforeEach
    void createACase() throws Refusal {
        path = folder.resolve("caso.cotejo");
        try (CaseFile file = CaseFile.create(path)) {
            file.importFiles(Inputs.varied(), List.of(Inputs.FILE), NOW, Progress.SILENT);
        }
    }

    @AfterEach
    void stopTheProcess() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    private BufferedReader start(String mode, String... wrapper) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> command = Stream.of(
                java,
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                ImportProcess.class.getName(),
                path.toString(),
                mode);
        process = new ProcessBuilder(Stream.concat(Stream.of(wrapper), command).toList())
                .redirectErrorStream(true)
                .start();
        return process.inputReader(UTF_8);
    }

    private void assertItHoldsWhatWasCommitted() throws Refusal {
        List<String> committed = contents(
                Snapshot.EMPTY.with(List.of(Inputs.varied(), Change.putting(List.of(Inputs.demand("COMMITTED", 1))))));
        try (CaseFile file = CaseFile.openReadOnly(path)) {
            assertThat(contents(file.snapshot())).isEqualTo(committed);
        }
        try (CaseFile file = CaseFile.open(path)) {
            file.importFiles(Inputs.manyConsumers(3), List.of(Inputs.FILE), NOW, Progress.SILENT);
        }
        try (CaseFile file = CaseFile.openReadOnly(path)) {
            assertThat(file.snapshot().rows(Demand.SHEET)).hasSize(5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 29})
    void killedInMidImportItReopensWithAllThatWasCommitted(int batches)
            throws IOException, InterruptedException, Refusal {
        assertThat(start("hold").lines().limit(batches)).hasSize(batches).containsOnly("batch");

        process.destroyForcibly().waitFor();

        assertItHoldsWhatWasCommitted();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outOfDiskItSaysSoAndReopensWithAllThatWasCommitted() throws IOException, InterruptedException, Refusal {
        // Past this size, a write fails as it does on a full disk.
        List<String> said = start("finish", "bash", "-c", "ulimit -f 400 && exec \"$@\"", "-")
                .lines()
                .toList();
        process.waitFor();

        assertThat(said).doesNotContain("done").last().asString().contains("could not be saved", "free space");
        assertItHoldsWhatWasCommitted();
    }

    @Test
    void aCaseThatAnotherProcessHasOpenIsRefused() throws IOException {
        assertThat(start("hold").readLine()).isEqualTo("batch");

        assertThat(cause(() -> CaseFile.open(path))).contains("está abierto en otra ventana");
        assertThat(cause(() -> CaseFile.requireNotInUse(path))).contains("está abierto en otra ventana");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFirstImportOutOfDiskLeavesNoFile() throws IOException, InterruptedException {
        Files.delete(path);

        List<String> said = start("first", "bash", "-c", "ulimit -f 500 && exec \"$@\"", "-")
                .lines()
                .toList();
        process.waitFor();

        assertThat(said).singleElement().asString().contains("caso.cotejo", "cannot be written");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outOfMemoryASoundCaseIsNotCalledDamaged() throws IOException, Refusal {
        try (CaseFile file = CaseFile.open(path)) {
            file.importFiles(Inputs.manyConsumers(30_000), List.of(Inputs.FILE), NOW, Progress.SILENT);
        }

        assertThat(start("finish", "env", "JAVA_TOOL_OPTIONS=-Xmx20m -XX:+UseSerialGC")
                        .lines())
                .last()
                .asString()
                .contains("not enough memory to open it");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theLockOutlastsEveryOtherUseOfTheCaseByAnySpelling() throws IOException, Refusal {
        List<Path> spellings = List.of(
                folder.resolve("./caso.cotejo"),
                Files.createSymbolicLink(folder.resolve("enlace.cotejo"), path),
                Files.createLink(folder.resolve("duro.cotejo"), path));
        try (CaseFile file = CaseFile.open(path)) {
            for (Path spelling : spellings) {
                assertThat(file.isAt(spelling)).isTrue();
                assertThat(cause(() -> CaseFile.open(spelling))).contains("está abierto");
                assertThat(cause(() -> CaseFile.requireNotInUse(spelling))).contains("está abierto");
                CaseFile.openReadOnly(spelling).close();
            }
            file.copyTo(folder.resolve("copia.cotejo"));

            assertThat(start("finish").readLine()).contains("is open in another window");
            file.edit(Change.putting(List.of(Inputs.demand("COMMITTED", 1))), NOW);
        }
        assertItHoldsWhatWasCommitted();
    }
}

package cotejo.desktop.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Main;
import cotejo.desktop.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    private ProcessBuilder cotejo(String... arguments) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-Dcotejo.home=" + folder,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Main.class.getName()),
                        Stream.of(arguments))
                .toList());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullStandardOutputIsAFailure() throws IOException, InterruptedException {
        Process process =
                cotejo("--version").redirectOutput(new File("/dev/full")).start();

        assertThat(process.getErrorStream()).asString(UTF_8).contains("salida estándar");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aReaderThatHasHadEnoughIsNoFailure() throws IOException, InterruptedException {
        Process process = cotejo("glossary").start();
        process.getInputStream().close();

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void csvIsMarkedForExcelOnlyWhenAsked() throws IOException {
        String plain = Call.of("show", Project.SMALL, "hallazgos").out();
        assertThat(plain).isNotEmpty().doesNotContain("\uFEFF");
        assertThat(Call.of("show", Project.SMALL, "hallazgos", "--bom").out()).isEqualTo("\uFEFF" + plain);

        Call.of("export", Project.SMALL, folder.resolve("plain"));
        Call.of("export", Project.SMALL, folder.resolve("excel"), "--bom");

        assertThat(folder.resolve("plain/hallazgos.csv")).content(UTF_8).isEqualTo(plain);
        assertThat(folder.resolve("excel").toFile().listFiles())
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).content(UTF_8).startsWith("\uFEFF"));
    }
}

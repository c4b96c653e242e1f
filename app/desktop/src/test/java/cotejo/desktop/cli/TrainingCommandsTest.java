package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingCommandsTest {
    @TempDir
    Path folder;

    @Test
    void handoutsAreWrittenAndCollected() {
        assertThat(Call.of("lessons").out().lines()).hasSize(10);
        assertThat(Call.of("glossary", "--lang", "en").out()).contains("POE: the spot price");
        assertThat(Call.of("handouts", folder, "Uno", "--seed", "7", "--lesson", "otra")
                        .status())
                .isEqualTo(2);
        assertThat(Call.of("handouts", folder, "Uno", "Dos", "--seed", "7", "--lesson", "pradis")
                        .status())
                .isZero();

        Call collected = Call.of("collect", folder, "--out", folder.resolve("notas.xlsx"));

        assertThat(collected.out().lines())
                .containsExactly(
                        "nombre,semilla,leccion,ejercicios,respondidos,correctos,errores_comunes",
                        "Dos,7,pradis,2,0,0,0",
                        "Uno,7,pradis,2,0,0,0");
        assertThat(Call.of(
                                "collect",
                                folder.resolve("para-uno"),
                                "--totals",
                                "--trainee",
                                "Uno",
                                "--trainee",
                                "Tres",
                                "--lesson",
                                "rro")
                        .out()
                        .lines())
                .containsExactly(
                        "nombre,curso,entrego,ejercicios,respondidos,correctos,nota_sobre_100",
                        "Tres,7,no,4,0,0,",
                        "Uno,7,no,4,0,0,");
        assertThat(Call.of("collect", folder, "--out", folder.resolve("notas.xlsx"))
                        .status())
                .isZero();
        assertThat(Call.of("collect", folder, "--out", folder.resolve("para-uno/ejercicios-uno.xlsx"))
                        .status())
                .isEqualTo(1);
    }
}

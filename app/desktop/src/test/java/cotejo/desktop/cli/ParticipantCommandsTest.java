package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticipantCommandsTest {
    private static final String SMALL = Project.SMALL.toString();

    @TempDir
    Path folder;

    @Test
    void aParticipantsTablesAreShownExplainedAndExported() {
        assertThat(Call.of("show", SMALL, "rro_horario", "--participant", "GEN01")
                        .out()
                        .lines()
                        .skip(1))
                .isNotEmpty()
                .allMatch(line -> line.contains(",GEN01,"));
        assertThat(Call.of(
                                "explain",
                                SMALL,
                                "remuneracion_simulada",
                                "simulado_usd",
                                "2021-08",
                                "rro_pago",
                                "--participant",
                                "GEN01",
                                "--rro-price",
                                "KAA-H=70")
                        .out())
                .contains("70 US$/MW·h  ← Valor supuesto");
        assertThat(Call.of("export", SMALL, folder.toString(), "--participant", "DIS01")
                        .status())
                .isZero();
        assertThat(folder.toFile().list())
                .contains("remuneracion.csv", "remuneracion_detalle.csv")
                .doesNotContain("liquidacion.csv", "hallazgos.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "remuneracion; necesita --participant",
                "remuneracion --participant X; no tiene montos",
                "liquidacion --participant GEN01; remuneracion_detalle",
                "rro_horario --rro-price A=1; necesita --participant",
                "remuneracion --participant GEN02 --rro-price KAA-H=1; no tiene una oferta",
                "remuneracion --participant GEN01 --rro-price KAA-H=-1; KAA-H=-1"
            })
    void aWrongCallSaysWhatIsWrong(String words, String message) {
        Call call = Call.of(Stream.concat(Stream.of("show", SMALL), Stream.of(words.split(" ", -1)))
                .toArray());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }

    @Test
    void codesThatAreNotFileNamesGetWorkbooksOfTheirOwnInsideTheFolder() throws IOException {
        Path input = Files.createDirectory(folder.resolve("in"));
        Files.writeString(
                input.resolve("Demanda.csv"),
                "fecha,hora,participante,mwh\n"
                        + Stream.of("../a", "..|A", "NUL")
                                .flatMap(code -> IntStream.rangeClosed(1, 24)
                                        .mapToObj(hour -> "2025-03-10," + hour + "," + code + ",1\n"))
                                .collect(joining()));
        Files.writeString(input.resolve("ArranqueNegro.csv"), "unidad,vnra_usd\nU,90000\n");
        assertThat(Call.of("export", input.toString(), folder.resolve("out").toString(), "--each-participant")
                        .status())
                .isZero();
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder(
                        "cotejo-2025-03-_a.xlsx",
                        "cotejo-2025-03-_A-2.xlsx",
                        "cotejo-2025-03-NUL.xlsx",
                        "cotejo-2025-03-U.xlsx");
    }

    @Test
    void proposedFailuresCanBeImportedAsTheyArePrinted() throws IOException {
        String caseFile = folder.resolve("c.cotejo").toString();
        Path failures = Files.writeString(
                folder.resolve("FallasRRO.csv"),
                Call.of("show", SMALL, "fallas_propuestas").out());
        assertThat(Files.readAllLines(failures)).hasSize(2);
        assertThat(Call.of("import", caseFile, SMALL, failures.toString()).status())
                .isZero();
        assertThat(Call.of("show", caseFile, "fallas_propuestas").out().lines()).hasSize(1);
    }
}

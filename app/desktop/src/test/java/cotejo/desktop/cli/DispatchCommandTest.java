package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchCommandTest {
    private static final Path PROGRAMME = Project.SMALL.resolveSibling("programa-2025-04-02.xlsx");

    @TempDir
    Path folder;

    @Test
    void aProgrammesExcessIsAFindingUntilItsInputsChange() throws IOException {
        Path stored = folder.resolve("c.cotejo");
        // The programme gives this unit RRO all day.
        Call.of(
                        "import",
                        stored,
                        PROGRAMME,
                        Files.writeString(
                                folder.resolve("OfertasRRO.csv"),
                                "unidad,desde,hasta,precio\nKAH-H1,2025-04-02,2025-04-02,300\n"))
                .lines();

        assertThat(String.join(
                        "\n",
                        Call.of("dispatch", stored, "--day", "2025-04-02", "--save", "--out", folder.resolve("csv"))
                                .lines()))
                .contains(
                        "Óptimo dentro de la tolerancia",
                        "mínimo costo: cumple todas",
                        "Con la energía libre, su exceso",
                        "pase de su energía programada, el exceso es de",
                        "Pregunta al AMM",
                        "Supuesto:");
        assertThat(folder.resolve("csv").toFile().list())
                .contains("despacho.csv", "despacho_rro.csv", "despacho_supuestos.csv");
        assertThat(Call.of("review", stored).out()).contains("encontramos un despacho que cuesta");

        Call.of(
                        "import",
                        stored,
                        Files.writeString(folder.resolve("CostosArranque.csv"), "unidad,costo_usd\nKAH-H,5\n"))
                .lines();
        assertThat(Call.of("review", stored).out())
                .contains("Resuelva el despacho otra vez")
                .doesNotContain("encontramos un despacho");
    }

    @Test
    void aProgrammeThatIsCheaperByMissingAConstraintHasNoExcessAndRaisesNoQuestion() {
        Call call = Call.of("dispatch", PROGRAMME, "--table", "despacho_resumen");

        List<String> names = List.of(call.lines().get(0).split(",", -1));
        assertThat(call.lines().get(1).split(",", -1)[names.indexOf("sobre_optimo_misma_energia_usd")])
                .isEqualTo("0");
        assertThat(call.err()).contains("Sin oferta · KAH-H1", "más que el programa", "No hay nada que preguntar");
    }

    @Test
    void aFigureLeadsToItsCellsAndTheRroFeedsTheSettlement() {
        assertThat(Call.of(
                                "dispatch",
                                PROGRAMME,
                                "--table",
                                "despacho",
                                "--explain",
                                "costo_optimo_usd",
                                "2025-04-02",
                                "19:15",
                                "KAA-H")
                        .out())
                .contains("NCC-1 1.3.2", "hoja LDM, celda");
        assertThat(Call.of("dispatch", Project.SMALL, "--day", "2021-08-11", "--table", "comparacion")
                        .lines()
                        .get(1))
                .doesNotContain(",0.00,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--gap 2; --gap",
                "--table x; despacho_rro",
                "--day 2025-04-02 --week 2025-04-02; solo uno",
                "--save; caso"
            })
    void aWrongCallSaysWhatIsWrong(String words, String message) {
        Call call = Call.of(Stream.concat(Stream.of("dispatch", PROGRAMME), Stream.of(words.split(" ", -1)))
                .toArray());

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }
}

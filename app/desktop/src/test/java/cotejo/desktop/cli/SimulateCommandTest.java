package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulateCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCaseKeepsItsSimulationForEveryOtherCommandAndComparesAFilingWithIt() throws IOException {
        Path file = folder.resolve("anio.cotejo");
        Path series = folder.resolve("series.csv");
        Path fewer = Files.writeString(folder.resolve("Parametros.csv"), "nombre,valor\nlp_series,2\n");
        Path filed = Files.writeString(
                folder.resolve("AMM_oferta_firme_eficiente.csv"),
                "anio,unidad,oferta_firme_eficiente_mw\n2025,KAA-H,1\n");
        Call.of("import", file, Project.YEAR).lines();
        Call.of("import", file, fewer, filed).lines();

        assertThat(Call.of("simulate", file, "--series", series).lines())
                .hasSize(5)
                .last()
                .asString()
                .startsWith("Oferta firme eficiente al 1 de mayo");
        assertThat(Files.readAllLines(series)).hasSize(1 + 2 * 52 * 9).first().isEqualTo("serie,etapa,unidad,mwh");
        assertThat(Call.of("show", file, "diferencias").lines())
                .anyMatch(line -> line.startsWith("oferta_firme_eficiente,KAA-H,oferta_firme_eficiente_mw,1,"));
        assertThat(Call.of("explain", file, "oferta_firme", "energia_firme_mwh", "KAA-H")
                        .out())
                .contains("NCC-2 2.1.5 b", "Simulada el");
        assertThat(Call.of("export", file, folder.resolve("todo.xlsx")).status())
                .isZero();
    }

    @Test
    void aYearWithNoLoadBlocksIsRefusedByName() {
        Call call = Call.of("simulate", Project.YEAR, "--year", "2024");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("BloquesDemanda", "2024-2025");
    }
}

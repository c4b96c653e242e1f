package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCommandTest {
    @TempDir
    Path folder;

    @Test
    void theUnitAppliesToAColumnThatIsMappedByName() throws IOException {
        Path meter = Files.writeString(
                folder.resolve("medidor.csv"), "Medidor;Fecha;Hora;Activa\nM-0417;14/03/2025;1;2500,5\n");

        assertThat(Call.of(
                                "map",
                                meter,
                                "--as",
                                "Demanda",
                                "--map",
                                "Activa=mwh",
                                "--unit",
                                "kWh",
                                "--alias",
                                "M-0417=DIS01")
                        .lines())
                .contains("2025-03-14\t1\tDIS01\t2.5005");
    }

    @Test
    void nothingThatFitsIsARefusal() throws IOException {
        Call call = Call.of("map", Files.writeString(folder.resolve("otro.csv"), "Etapa,Serie,V1\n1,1,5\n"));

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("otro.csv", "--as");
    }
}

package cotejo.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.desktop.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfferCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCurveIsPrintedWithItsAssumptionsExplainedAndExported() {
        Call call = Call.of("offer", Project.PROGRAMME, "KAB-H", "--prices", "70", "57.5", "--out", folder);
        assertThat(call.lines()).hasSize(4).last().asString().startsWith("KAB-H,unico,70,");
        assertThat(call.err())
                .contains(
                        "partida es el pago calculado", "Los competidores mantienen sus ofertas", "Cubre 1 de 30 días");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("oferta_curva.csv", "oferta_unidades.csv", "oferta_notas.csv");
        assertThat(Call.of("explain", Project.PROGRAMME, "oferta_curva", "pago_esperado_usd", "KAB-H", "unico", "57.50")
                        .out())
                .contains("57.5 US$/MW·h  ← Valor supuesto", "Margen más barato que el suyo", "A.8.1.1.7 b");
    }

    @Test
    void theFullDispatchAgreesThatAnOfferBelowAllOthersWinsMoreThanOneAboveThem() {
        List<String[]> rows = Call.of(
                        "offer", Project.PROGRAMME, "KAD-H", "--day", "2025-04-02", "--check", "--prices", "1", "150")
                .lines()
                .stream()
                .map(line -> line.split(",", -1))
                .toList();
        assertThat(rows.get(0)).containsSequence("margen_total", "margen_despacho");
        assertThat(List.of(3, 4))
                .allSatisfy(column -> assertThat(Double.parseDouble(rows.get(2)[column]))
                        .isGreaterThan(Double.parseDouble(rows.get(3)[column])));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "X; 2; Las que hay: KAA-H",
                "KAB-H --prices caro; 2; caro",
                "KAB-H --table liquidacion; 2; oferta_unidades",
                "KAB-H --check --prices 1; 2; necesita --day",
                "KAB-H --day 2025-04-02 --check --prices 1 --limit 0; 2; --limit",
                "KEI-M; 1; rango de RRO de sus unidades"
            })
    void aCallThatGivesNoCurveSaysWhy(String words, int status, String message) {
        Call call = Call.of(Stream.concat(Stream.of("offer", Project.PROGRAMME), Stream.of(words.split(" ", -1)))
                .toArray());
        assertThat(call.status()).isEqualTo(status);
        assertThat(call.err()).contains(message);
        assertThat(call.out()).isEmpty();
    }
}
